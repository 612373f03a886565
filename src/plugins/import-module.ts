/** The bundler puts the entry point's `import` here, since an engine has none. */
export const importModule = (url: string) => import(url);
