using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using VcRepro.Engine.Graphs;

namespace VcRepro.Engine.Kernels.Dense;

/// <summary>
/// MDG on a <see cref="DegreeMatrix{T, TWidth}"/>. Each step is the definition: find the maximum, pick uniformly among
/// the vertices that have it, delete that one.
/// </summary>
internal sealed unsafe class MaximumDegreeMatrix<T, TWidth> : LockstepKernel
    where T : unmanaged, IBinaryInteger<T> where TWidth : struct, IWidth
{
    private readonly DegreeMatrix<T, TWidth> matrix;
    private readonly T maxDegree;
    private readonly Vector512<T>* allDegrees;
    private readonly ulong* tiedSets;

    public MaximumDegreeMatrix(Graph graph) : base(graph.VertexCount)
    {
        matrix = new(graph, Memory);
        maxDegree = T.CreateChecked(graph.MaxDegree);
        allDegrees = Memory.Take<Vector512<T>>(Together * matrix.Vectors);
        tiedSets = Memory.Take<ulong>(Together * matrix.Vectors);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void RunTogether()
    {
        var matrix = this.matrix;
        int* choices = Choices, drawn = Drawn;
        byte* covered = Covered;
        for (int t = 0; t < Together; t++)
        {
            matrix.Reset(allDegrees + t * matrix.Vectors);
            choices[t] = matrix.Find(allDegrees + t * matrix.Vectors, maxDegree, tiedSets + t * matrix.Vectors);
        }

        // A trial with no edge left has no choices, and deletes vertex 0 to no effect.
        while (new Span<int>(choices, Together).ContainsAnyExcept(0))
        {
            Draw();
            Vector512<T>* degrees = allDegrees;
            ulong* tied = tiedSets;
            for (nint t = 0; t < Together; t++, degrees += matrix.Vectors, tied += matrix.Vectors)
            {
                if (choices[t] == 0)
                    continue;
                int vertex = matrix.Select(tied, drawn[t]);
                covered[vertex * Together + t] = 1;
                drawn[t] = vertex;
            }
            degrees = allDegrees;
            tied = tiedSets;
            for (nint t = 0; t < Together; t++, degrees += matrix.Vectors, tied += matrix.Vectors)
                choices[t] = matrix.Find(degrees, matrix.Delete(degrees, drawn[t]), tied);
        }
    }
}
