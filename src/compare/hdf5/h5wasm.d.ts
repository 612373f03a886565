// The package's entry starts one instance, which prints and cannot be replaced after a crash. This is its factory.
declare module '*/h5wasm/dist/node/hdf5_util.js' {
  export default function start(settings: {
    noInitialRun: boolean;
    print(line: string): void;
    printErr(line: string): void;
  }): Promise<import('./binding.ts').Binding>;
}
