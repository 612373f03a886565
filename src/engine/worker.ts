import { serve } from '../offload/serve.ts';
import { TASKS } from '../offload/tasks.ts';

serve(TASKS);
