using VcRepro.Engine;
using VcRepro.Engine.Formats;
using VcRepro.Pipeline.Results;

namespace VcRepro.Pipeline.Running.Programs;

/// <summary>Reads a program's output, and checks every cover in it.</summary>
internal static class PrintedCovers
{
    /// <exception cref="ProgramFailedException">The output is not exactly this many covers of the graph.</exception>
    public static List<bool[]> Read(byte[] output, ShownGraph shown, int count)
    {
        var graph = shown.Graph;
        var covers = new List<bool[]>();
        ProgramFailedException Invalid(string cause)
        {
            string place = count == 1 ? "" : $", in cover {covers.Count + 1} of the {count} that {{trials}} asks for";
            return new(FailureKind.InvalidCover, $"{cause}{place}{(output is [] ? "; nothing was printed" : "")}");
        }

        try
        {
            var file = new CoverFile(new MemoryStream(output), "standard output");
            var document = new GraphDocument("the graph", GraphFormat.Pace, graph);
            for (int trial = 1; trial <= count; trial++)
            {
                // With a position, the end of the output is a missing cover, not an empty one.
                document.Position = count == 1 ? 0 : trial;
                bool[] cover = shown.MapBack(file.Read(document));
                if (graph.FindUncoveredEdge(cover) is var (u, v))
                    throw Invalid($"edge {shown.NumberOf(u)} {shown.NumberOf(v)} is not covered");
                covers.Add(cover);
            }
            file.CheckFinished();
            return covers;
        }
        catch (InputException) when (covers.Count == count)
        {
            throw new ProgramFailedException(
                FailureKind.InvalidCover, $"more than {count.WithNoun("cover")} in the output");
        }
        catch (InputException fault)
        {
            throw Invalid(fault.Message);
        }
    }
}
