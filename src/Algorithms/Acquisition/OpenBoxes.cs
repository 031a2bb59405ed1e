using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// Disjoint boxes that fill the region below the reference that a front does not dominate. A box is split around the
/// point that covers most of it, as in A. Jaszkiewicz, "Improved Quick Hypervolume Algorithm". Past a limit the boxes
/// are a sample, drawn by volume and weighted to keep the expected total, so the cost is bounded for any front.
/// </summary>
/// <remarks>Corners are places in a table of coordinates, so the boxes hold under any increasing map.</remarks>
internal sealed class OpenBoxes
{
    private const int MostBoxes = 1500;

    private readonly int objectives;
    private readonly int[] corners;
    private readonly double[] weights;
    private readonly double[] volumes;
    private readonly double[] table;

    /// <param name="whole">The least and greatest place in each objective.</param>
    /// <param name="front">Each point's places.</param>
    /// <param name="table">The coordinate at each place, to choose splits and samples by.</param>
    /// <param name="random">Draws the sample.</param>
    public OpenBoxes((int[] Lower, int[] Upper) whole, int[][] front, double[] table, Random random)
    {
        this.table = table;
        objectives = whole.Lower.Length;
        List<Box> boxes = [new Box(whole.Lower, whole.Upper, front, 1)];
        while (boxes.Exists(box => box.Points.Length > 0))
        {
            List<Box> pieces = [];
            foreach (Box box in boxes)
                Split(box, pieces);
            IsExact &= pieces.Count <= MostBoxes;
            boxes = pieces.Count <= MostBoxes ? pieces : Thin(pieces, random);
        }
        corners = new int[2 * objectives * boxes.Count];
        for (int i = 0; i < boxes.Count; i++)
        {
            boxes[i].Lower.CopyTo(corners, 2 * objectives * i);
            boxes[i].Upper.CopyTo(corners, 2 * objectives * i + objectives);
        }
        weights = [.. boxes.Select(box => box.Weight)];
        volumes = new double[boxes.Count];
    }

    public bool IsExact { get; } = true;

    /// <summary>The boxes' total volume, with these coordinates at the places.</summary>
    [MethodImpl(Lanes.Hot)]
    public double Volume(double[] coordinates)
    {
        double total = 0;
        for (int i = 0; i < volumes.Length; i++)
        {
            ReadOnlySpan<int> lower = corners.AsSpan(2 * objectives * i, objectives);
            ReadOnlySpan<int> upper = corners.AsSpan(2 * objectives * i + objectives, objectives);
            double volume = weights[i];
            for (int j = 0; j < lower.Length; j++)
                volume *= coordinates[upper[j]] - coordinates[lower[j]];
            total += volumes[i] = volume;
        }
        return total;
    }

    /// <summary>Writes the slope of the logarithm of the last <see cref="Volume"/> by each coordinate.</summary>
    [MethodImpl(Lanes.Hot)]
    public void WriteLogSlopes(double[] coordinates, double total, double[] slopes)
    {
        Array.Clear(slopes);
        for (int i = 0; i < volumes.Length; i++)
        {
            double share = volumes[i] / total;
            if (!(share > 1e-9))
                continue;
            ReadOnlySpan<int> lower = corners.AsSpan(2 * objectives * i, objectives);
            ReadOnlySpan<int> upper = corners.AsSpan(2 * objectives * i + objectives, objectives);
            for (int j = 0; j < lower.Length; j++)
            {
                double slope = share / (coordinates[upper[j]] - coordinates[lower[j]]);
                slopes[upper[j]] += slope;
                slopes[lower[j]] -= slope;
            }
        }
    }

    /// <summary>Piece j is where the pivot is beaten in objective j, and in none before it.</summary>
    [MethodImpl(Lanes.Hot)]
    private void Split(Box box, List<Box> pieces)
    {
        if (box.Points.Length == 0)
        {
            pieces.Add(box);
            return;
        }
        int[] pivot = box.Points[0];
        double most = -1;
        foreach (int[] point in box.Points)
        {
            double covered = VolumeAbove(point, box);
            if (covered <= most)
                continue;
            most = covered;
            pivot = point;
        }
        int[] lower = [.. box.Lower];
        for (int j = 0; j < objectives; j++)
        {
            if (pivot[j] <= lower[j])
                continue;
            int[] upper = [.. box.Upper];
            upper[j] = pivot[j];
            pieces.Add(new Box([.. lower], upper, Below(box.Points, j, pivot[j]), box.Weight));
            lower[j] = pivot[j];
        }
    }

    private static int[][] Below(int[][] points, int objective, int place) =>
        Array.FindAll(points, point => point[objective] < place);

    [MethodImpl(Lanes.Hot)]
    private double VolumeAbove(int[] point, Box box)
    {
        double volume = 1;
        for (int j = 0; j < objectives; j++)
            volume *= table[box.Upper[j]] - table[Math.Max(point[j], box.Lower[j])];
        return volume;
    }

    /// <summary>Systematic sampling by volume. A box above the threshold is kept for sure.</summary>
    private List<Box> Thin(List<Box> boxes, Random random)
    {
        double[] sizes = [.. boxes.Select(box => box.Weight * VolumeAbove(box.Lower, box) + 1e-300)];
        double threshold = sizes.Sum() / MostBoxes;
        for (int pass = 0; pass < 4; pass++)
        {
            double expected = sizes.Sum(size => Math.Min(1, size / threshold));
            threshold *= expected / MostBoxes;
        }
        List<Box> kept = [];
        double credit = random.NextDouble();
        for (int i = 0; i < sizes.Length; i++)
        {
            double chance = Math.Min(1, sizes[i] / threshold);
            credit += chance;
            if (credit < 1)
                continue;
            credit--;
            kept.Add(boxes[i] with { Weight = boxes[i].Weight / chance });
        }
        return kept;
    }

    /// <summary>A box, with the points that dominate some of it.</summary>
    private sealed record Box(int[] Lower, int[] Upper, int[][] Points, double Weight);
}
