using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Tests;

internal static class ResultsText
{
    extension(ResultsCsv)
    {
        /// <summary>Reads a text as the tool would read a file of this name.</summary>
        public static List<Result> Read(string name, string text)
        {
            using var folder = new TempFolder();
            return [.. ResultsCsv.ReadFile(folder.Write(name, text))];
        }
    }
}
