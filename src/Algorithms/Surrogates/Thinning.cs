namespace MoeaKit.Algorithms;

internal static class Thinning
{
    /// <summary>At most so many of the items, evenly spaced from the first to the last.</summary>
    public static T[] EvenlySpaced<T>(this T[] items, int most) =>
        items.Length <= most
            ? items
            : [.. Enumerable.Range(0, most).Select(i => items[(long)i * (items.Length - 1) / (most - 1)])];
}
