using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Engine.Graphs;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>
/// Times baseline.cpp, or any program that takes <c>TRIALS FILE...</c> with DIMACS files and prints rows of
/// <c>file,n,m,algorithm,mean,variance,ns_per_run</c>.
/// </summary>
internal sealed class Baseline : IDisposable
{
    public const int Trials = 500;

    private const int AlgorithmColumn = 3, TimeColumn = 6;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("vcrepro-benchmark-");

    /// <summary>Builds baseline.cpp with $CXX, or else a usual compiler. Returns null if there is none.</summary>
    public string Build()
    {
        string source = Path.Combine(AppContext.BaseDirectory, "baseline.cpp");
        string program = Path.Combine(folder.FullName, OperatingSystem.IsWindows() ? "baseline.exe" : "baseline");
        string chosen = Environment.GetEnvironmentVariable("CXX");
        string[] compilers = string.IsNullOrEmpty(chosen) ? ["c++", "g++", "clang++"] : [chosen];
        foreach (string compiler in compilers)
            try
            {
                Output(compiler, ["-O3", "-march=native", "-std=c++17", "-o", program, source]);
                return program;
            }
            catch (InputException failure)
            {
                Terminal.Note(failure.Message);
            }
        Terminal.Note("No C++ compiler built the baseline, so its columns stay empty.");
        return null;
    }

    /// <summary>Each algorithm's nanoseconds a trial, averaged over the graphs.</summary>
    public Dictionary<string, double> Measure(string program, Graph[] graphs)
    {
        List<string> arguments = [$"{Trials}"];
        foreach (var (i, graph) in graphs.Index())
        {
            using var file = File.Create(Path.Combine(folder.FullName, $"{i}"));
            GraphWriter.Write(graph, GraphFormat.Dimacs, file);
            arguments.Add($"{i}");
        }
        string output = Output(Path.GetFullPath(program), arguments);
        string[] lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return lines.Select(Parse).GroupBy(row => row.Algorithm, row => row.Nanoseconds)
            .ToDictionary(times => times.Key, times => times.Average());
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static (string Algorithm, double Nanoseconds) Parse(string line)
    {
        string[] cells = line.Split(',');
        if (cells.Length > TimeColumn
            && double.TryParse(cells[TimeColumn], CultureInfo.InvariantCulture, out double nanoseconds))
            return (cells[AlgorithmColumn], nanoseconds);
        throw new InputException($"the baseline printed '{line}', not file,n,m,algorithm,mean,variance,ns_per_run");
    }

    private string Output(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
        };
        try
        {
            using var process = Process.Start(start);
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode != 0)
                throw new InputException($"{program} exited with {process.ExitCode}");
            return output;
        }
        catch (Win32Exception)
        {
            throw new InputException($"{program} cannot be started");
        }
    }
}
