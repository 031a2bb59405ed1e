using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// The rest of a long measurement, cut up so that threads can share it. The pieces are the same whatever the threads,
/// and are added in one order, so the result has the same bits.
/// </summary>
internal sealed class Pieces<T, TRegister, TPart>
    where T : unmanaged, ILanes<T>
    where TRegister : unmanaged, ILanes<TRegister>
    where TPart : struct, IPart
{
    private const int Wanted = 512;

    private readonly Piece<T>[] pieces;
    private readonly CompensatedSum found;

    /// <summary>
    /// Takes the boxes that a split left open after it had measured <paramref name="start"/>, and cuts the most crowded
    /// until there are enough.
    /// </summary>
    public Pieces(ref PivotSplit<T, TRegister> split, double start)
    {
        CompensatedSum total = default;
        total.Add(start);
        var queue = new PriorityQueue<Piece<T>, int>();
        split.HandOver(queue);
        for (int cuts = 0; cuts < Wanted && queue.Count is > 0 and < Wanted; cuts++)
        {
            total.Add(split.Measure<TPart>(queue.Dequeue(), total.Value, subBoxes: 0));
            split.HandOver(queue);
        }

        found = total;
        pieces = new Piece<T>[queue.Count];
        for (int k = 0; k < pieces.Length; k++)
            pieces[k] = queue.Dequeue();
    }

    /// <summary>The steps of progress in <see cref="Share"/>.</summary>
    public long Weight => pieces.Sum(piece => piece.Weight);

    /// <summary>The whole measure, found by all of a scheduler, largest piece first.</summary>
    public double Share(ref Scheduler<T, TRegister> scheduler, ProgressCounter? counter = null)
    {
        double[] volumes = new double[pieces.Length];
        scheduler.Run(pieces.Length, (ref split, k) =>
        {
            volumes[k] = split.Measure<TPart>(pieces[k], found.Value);
            counter?.Advance(pieces[k].Weight);
            return true;
        });
        CompensatedSum total = found;
        foreach (double volume in volumes)
            total.Add(volume);
        return total.Value;
    }

    /// <summary>
    /// The same on one thread or, if it is above <paramref name="limit"/>, perhaps only a part that is.
    /// </summary>
    public double Finish(ref PivotSplit<T, TRegister> split, ref double limit)
    {
        CompensatedSum total = found;
        for (int k = 0; k < pieces.Length && total.Value <= Volatile.Read(ref limit); k++)
            total.Add(split.Measure<TPart>(pieces[k], found.Value));
        return total.Value;
    }
}
