// Tests share no state, and each that needs files has a folder of its own.
[assembly: Parallelizable(ParallelScope.Fixtures)]
