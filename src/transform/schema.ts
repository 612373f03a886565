import * as z from 'zod';

export const transformSchema = z.enum(['sort', 'trim']);

export type Transform = z.output<typeof transformSchema>;
