using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators;

public static partial class Hypervolume
{
    /// <summary>
    /// Disjoint boxes that fill the dominated region: for n distinct non-dominated points, n in two objectives and at
    /// most 2n - 1 in three. O(n log n). Of the options only <see cref="HypervolumeOptions.Maximize"/> counts.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are not two or three objectives, or the input is refused as by <see cref="Of"/>.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Cuboid[] Cuboids(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        InsidePoints inside = FaceOwners(points, reference, options, cancellationToken);
        if (inside.Count == 0)
            return [];

        Job job = inside.Job;
        int last = job.Objectives - 1;
        List<FaceSweep.Face> faces = FaceSweep.Faces(job, last);
        var cuboids = new Cuboid[faces.Count];
        for (int i = 0; i < cuboids.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            FaceSweep.Face face = faces[i];
            double[] lower =
                last == 1 ? [face.Left, job[face.Point][last]] : [face.Left, face.Bottom, job[face.Point][last]];
            double[] upper =
                last == 1 ? [face.Right, job.Reference[last]] : [face.Right, face.Top, job.Reference[last]];
            for (int j = 0; j <= last; j++)
                if (options?.Maximize?[j] == true)
                    (lower[j], upper[j]) = (-upper[j], -lower[j]);
            cuboids[i] = new Cuboid(inside.PositionOf(face.Point), lower, upper);
        }
        return cuboids;
    }

    /// <summary>
    /// For each point, the derivative of the volume by each of its objectives: negative where minimised, positive where
    /// maximised, and 0 for a point that is dominated or outside the reference. Two or three objectives; O(n log n).
    /// </summary>
    /// <remarks>
    /// Where points tie in an objective there may be no derivative. The earlier point is then taken as slightly better.
    /// </remarks>
    /// <inheritdoc cref="Cuboids" path="/exception"/>
    public static double[][] Gradient(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        InsidePoints inside = FaceOwners(points, reference, options, cancellationToken);
        double[][] gradient = new double[points.Count][];
        for (int i = 0; i < gradient.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            gradient[i] = new double[reference.Length];
        }
        if (inside.Count == 0)
            return gradient;

        for (int j = 0; j < reference.Length; j++)
        {
            double sign = options?.Maximize?[j] == true ? 1 : -1;
            foreach (FaceSweep.Face face in FaceSweep.Faces(inside.Job, j))
            {
                cancellationToken.ThrowIfCancellationRequested();
                ref double slope = ref gradient[inside.PositionOf(face.Point)][j];
                slope += sign * (face.Right - face.Left) * (face.Top - face.Bottom);
                if (!double.IsFinite(slope))
                    throw ReferenceRules.TooLarge("gradient");
            }
        }
        return gradient;
    }

    private static InsidePoints FaceOwners(
        PointSet points,
        ReadOnlySpan<double> reference,
        HypervolumeOptions? options,
        CancellationToken cancellationToken
    )
    {
        var inside = InsidePoints.Of(
            points,
            reference,
            options ?? HypervolumeOptions.Default,
            keepUnits: true,
            cancellationToken
        );
        if (reference.Length is not (2 or 3))
            throw new ArgumentException(
                $"Cuboids and the gradient need 2 or 3 objectives, but there are {reference.Length}.",
                nameof(points)
            );
        return inside.Count > 1 ? inside.WithoutDominated() : inside;
    }
}
