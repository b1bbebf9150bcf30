import { InputError } from '../../src/project/input-error.ts';

/** Rejects if the worker cannot load or dies, when a call to it would otherwise never be answered. */
export const workerFault = (worker: Worker): Promise<never> =>
  new Promise((_, reject) => {
    const problem = 'This part of Levelcross could not be loaded, or has stopped';
    worker.addEventListener('error', () =>
      reject(new InputError({ problem, cure: 'Check the connection, and try again.' })),
    );
  });
