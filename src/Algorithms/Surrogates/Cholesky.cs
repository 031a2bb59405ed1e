using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>The factor L of a matrix K = L Lᵀ, and its inverse, grown a row at a time in O(n²).</summary>
/// <remarks>Every vector is a <see cref="Lanes.Row"/> as long as the capacity.</remarks>
internal sealed class Cholesky(int capacity)
{
    private const double LeastPivot = 1e-12;

    // Each column of L without its diagonal, and each row of L⁻¹.
    private readonly double[][] columns = Lanes.Rows(capacity, capacity);
    private readonly double[][] inverse = Lanes.Rows(capacity, capacity);
    private readonly double[] scratch = Lanes.Row(capacity);

    public int Count { get; private set; }

    /// <summary>The logarithm of the determinant of L.</summary>
    public double LogDeterminant { get; private set; }

    public void Clear()
    {
        Count = 0;
        LogDeterminant = 0;
    }

    /// <summary>Adds a row to K, given up to its diagonal. The row is overwritten.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Append(double[] row, double diagonal)
    {
        int n = Count;
        for (int j = 0; j < n; j++)
        {
            double entry = row[j] * inverse[j][j];
            Lanes.Subtract(columns[j], entry, j + 1, n, row);
            row[j] = columns[j][n] = entry;
            diagonal -= entry * entry;
        }
        double pivot = Math.Sqrt(Math.Max(diagonal, LeastPivot));
        for (int j = 0; j < n; j++)
            row[j] *= -1 / pivot;
        Lanes.Combine(inverse, row, 0, n, n, inverse[n]);
        inverse[n][n] = 1 / pivot;
        LogDeterminant += Math.Log(pivot);
        Count++;
    }

    /// <summary>Writes L⁻¹ v, and returns its squared length, which is vᵀ K⁻¹ v.</summary>
    [MethodImpl(Lanes.Hot)]
    public double Whiten(double[] vector, double[] into)
    {
        double squares = 0;
        for (int i = 0; i < Count; i++)
        {
            double entry = into[i] = Lanes.Dot(inverse[i], vector, i + 1);
            squares += entry * entry;
        }
        return squares;
    }

    /// <summary>Writes K⁻¹ v, given L⁻¹ v.</summary>
    public void Solve(double[] whitened, double[] into) => Lanes.Combine(inverse, whitened, 0, Count, Count, into);

    /// <summary>Writes a row of K⁻¹, up to and with its diagonal.</summary>
    [MethodImpl(Lanes.Hot)]
    public void InverseRow(int row, double[] into)
    {
        for (int k = row; k < Count; k++)
            scratch[k] = inverse[k][row];
        Lanes.Combine(inverse, scratch, row, Count, row + 1, into);
    }
}
