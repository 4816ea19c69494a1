using System.Diagnostics;
using VcRepro.Pipeline.Commands;
using VcRepro.Pipeline.Results;
using VcRepro.Pipeline.Storage;
using VcRepro.Pipeline.Text;

namespace VcRepro.Benchmarks;

/// <summary>The quick profile from an empty cache, with an x64 processor held to each width of vector.</summary>
internal static class WidthStudy
{
    private static readonly string[] Switches =
        [null, "DOTNET_EnableAVX512", "DOTNET_EnableAVX2", "DOTNET_EnableAVX"];

    /// <returns>The exit code: 1 if the results differ.</returns>
    public static int Run(string data)
    {
        var runs = Switches.Select(runtimeSwitch => Reproduce(runtimeSwitch, data)).ToList();
        double withAvx2 = runs[1].Seconds;
        var rows = Switches.Zip(runs, (runtimeSwitch, run) => new[]
        {
            runtimeSwitch is null ? "None" : $"{runtimeSwitch}=0", run.Width, run.Seconds.Fixed(0),
            (run.Seconds / withAvx2).Fixed(2),
        });
        var table = new Grid(["Switch", "Vectors", "Seconds", "Against AVX2"], [.. rows], Labels: 2);
        Console.WriteLine(table.ToMarkdown());
        bool agree = runs.DistinctBy(run => run.Checksum).Count() == 1;
        Console.WriteLine(agree ? "The results are the same bytes." : "The results differ.");
        return agree ? 0 : 1;
    }

    private static (double Seconds, string Width, string Checksum) Reproduce(string runtimeSwitch, string data)
    {
        var folder = Directory.CreateTempSubdirectory("vcrepro-width-");
        try
        {
            string[] options = data is null ? [] : [$"--data={data}"];
            var start = new ProcessStartInfo(
                "dotnet", [typeof(Cli).Assembly.Location, "reproduce", $"--out={folder.FullName}", .. options])
            {
                RedirectStandardOutput = true,
            };
            if (runtimeSwitch is not null)
                start.Environment[runtimeSwitch] = "0";
            using var process = Process.Start(start);
            process.StandardOutput.ReadToEnd();
            process.WaitForExit();

            var manifest = Manifest.TryRead(folder.FullName) ?? throw new IOException("The run wrote no manifest.");
            string width = manifest.Machine.Split(" vectors")[0].Split(' ')[^1];
            return (manifest.Seconds, width, manifest.Files[ResultsCsv.FileName]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
