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
    private readonly ulong* largestDegrees, tiedSets;

    public MaximumDegreeMatrix(Graph graph) : base(graph)
    {
        matrix = new(graph, Memory);
        maxDegree = T.CreateChecked(Math.Max(1, graph.MaxDegree));
        allDegrees = Memory.Take<Vector512<T>>(Together * matrix.Vectors);
        largestDegrees = Memory.Take<ulong>(Together);
        tiedSets = Memory.Take<ulong>(Together * matrix.Vectors);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void RunTogether()
    {
        var matrix = this.matrix;
        int* choices = Choices;
        for (int t = 0; t < Together; t++)
        {
            matrix.Reset(allDegrees + t * matrix.Vectors);
            choices[t] = matrix.Find(allDegrees + t * matrix.Vectors, maxDegree, tiedSets + t * matrix.Vectors);
        }

        while (new Span<int>(choices, Together).ContainsAnyExcept(0))
        {
            Draw();
            DeleteDrawn();
            FindTied();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DeleteDrawn()
    {
        var matrix = this.matrix;
        int* choices = Choices, drawn = Drawn;
        byte* covered = Covered;
        var degrees = allDegrees;
        ulong* largest = largestDegrees, tied = tiedSets;
        for (nuint t = 0; t < Together; t++, tied += matrix.Vectors, covered++)
            if (choices[t] > 0)
            {
                int vertex = matrix.Select(tied, drawn[t]);
                covered[(uint)vertex * Together] = 1;
                drawn[t] = vertex;
            }

        // A trial with no edge left has no choices, and deletes vertex 0 to no effect.
        for (nuint t = 0; t < Together; t++, degrees += matrix.Vectors)
            largest[t] = matrix.Delete(degrees, drawn[t]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindTied()
    {
        var matrix = this.matrix;
        int* choices = Choices;
        var degrees = allDegrees;
        ulong* largest = largestDegrees, tied = tiedSets;
        for (var eight = (Vector512<T>*)largest; eight < largest + Together; eight++)
            *eight = DegreeMatrix<T, TWidth>.LargestFirst(*eight);
        for (nuint t = 0; t < Together; t++, degrees += matrix.Vectors, tied += matrix.Vectors, largest++)
            choices[t] = matrix.Find(degrees, *(T*)largest, tied);
    }
}
