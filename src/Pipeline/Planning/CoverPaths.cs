using System.Text.RegularExpressions;
using VcRepro.Pipeline.Specs;
using VcRepro.Pipeline.Storage;

namespace VcRepro.Pipeline.Planning;

/// <summary>Chooses the graphs whose best covers are kept, and a file's name for each.</summary>
internal static partial class CoverPaths
{
    // Each file is synced to disk, which for thousands of small graphs would take longer than their trials.
    private const int MostInFull = 500, LongestName = 100;

    public static List<Job> Assign(IReadOnlyList<Job> jobs, Study study)
    {
        var programs = study.Programs.SelectMany(program => program.Ids).ToHashSet();
        bool IsWholeFile(Job job) =>
            job.Graph.Facts.Family is null && !GraphNames.PlaceInFile().IsMatch(job.Graph.Facts.Name);
        bool IsWorthKeeping(Job job) => jobs.Count <= MostInFull
            || IsWholeFile(job)
            || job.Algorithms.Any(algorithm => programs.Contains(algorithm.Id));

        // Some file systems ignore letter case.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string FreePath(Job job)
        {
            string folder = $"{StoredRun.CoversFolder}{NativePath.StemFor(job.Sample)}";
            string stem = $"{folder}/{NativePath.StemFor(FileName(job.Graph.Facts.Name))}";
            string path = $"{stem}.sol";
            return taken.Add(path) ? path : $"{stem}~{job.FirstRow}.sol";
        }

        var assigned = new List<Job>(jobs.Count);
        foreach (var job in jobs)
            assigned.Add(study.Root.KeepCovers ?? IsWorthKeeping(job) ? job with { CoverPath = FreePath(job) } : job);
        return assigned;
    }

    private static string FileName(string graph)
    {
        string name = NotInAFileName().Replace(graph.Split('/', '\\')[^1], "-").TrimStart('.', '-');
        return name is "" ? "graph" : name[..Math.Min(name.Length, LongestName)];
    }

    [GeneratedRegex("[^A-Za-z0-9._=+-]+")]
    private static partial Regex NotInAFileName();
}
