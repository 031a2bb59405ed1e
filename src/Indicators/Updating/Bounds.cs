using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Updating;

/// <summary>
/// For each id, a lower bound on its contribution and whether that is the contribution itself. A tournament tree finds
/// the least in O(log n). An id that is not in use has an infinite bound.
/// </summary>
internal sealed class Bounds
{
    private double[] tree = [];
    private bool[] exact = [];

    public double Least => tree[1];

    public double this[int id] => tree[exact.Length + id];

    public bool IsExact(int id) => exact[id];

    /// <summary>Makes room for a number of ids that is a power of two.</summary>
    public void Grow(int capacity)
    {
        double[] larger = new double[2 * capacity];
        Array.Fill(larger, double.PositiveInfinity);
        tree.AsSpan(exact.Length).CopyTo(larger.AsSpan(capacity));
        for (int node = capacity - 1; node > 0; node--)
            larger[node] = Math.Min(larger[2 * node], larger[2 * node + 1]);
        tree = larger;
        Array.Resize(ref exact, capacity);
    }

    /// <summary>
    /// A contribution too large for a double is kept as the largest one, so that it still ranks before unused ids.
    /// </summary>
    public void Set(int id, double bound, bool isExact)
    {
        exact[id] = isExact;
        Store(id, bound > 0 ? double.MinNative(bound, double.MaxValue) : 0);
    }

    /// <summary>For a contribution that may have risen.</summary>
    public void Loosen(int id) => exact[id] = false;

    public void Forget(int id) => Set(id, 0, isExact: false);

    public void Remove(int id) => Store(id, double.PositiveInfinity);

    /// <summary>
    /// The lowest id, or with a generator any id, whose bound is at most a limit, which is at least
    /// <see cref="Least"/>.
    /// </summary>
    public int Find(double limit, Random? random)
    {
        int node = 1;
        while (node < exact.Length)
        {
            node *= 2;
            // The way down cannot be predicted, so it is computed rather than branched on.
            if (
                random is not null
                && double.MaxNative(tree[node], tree[node + 1]) <= limit
                && random.NextDouble() < 0.5
            )
                node++;
            else
                node += Unsafe.BitCast<bool, byte>(tree[node] > limit);
        }
        return node - exact.Length;
    }

    private void Store(int id, double bound)
    {
        double[] nodes = tree;
        for (int node = exact.Length + id; node > 0; node /= 2)
        {
            nodes[node] = bound;
            bound = double.MinNative(bound, nodes[node ^ 1]);
        }
    }
}
