namespace MoeaKit.Indicators.Slicing;

/// <summary>
/// Scratch for a recursion that drops one side at each level: a set for each number of sides, made on first use.
/// </summary>
internal readonly struct BoxSets(int mostSides) : IDisposable
{
    private readonly BoxSet?[] sets = new BoxSet?[mostSides + 1];

    public BoxSet this[int sides] => sets[sides] ??= new BoxSet(sides);

    public void Dispose()
    {
        foreach (BoxSet? set in sets)
            set?.Dispose();
    }
}
