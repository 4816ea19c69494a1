// Most of these tests wait for a child process, and each works in a folder of its own.
[assembly: Parallelizable(ParallelScope.Fixtures)]
