using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// Three times the lanes of <typeparamref name="T"/>, for points that would leave a fourth part empty.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Triple<T>(T first, T second, T third) : ILanes<Triple<T>>
    where T : unmanaged, ILanes<T>
{
    private readonly T first = first;
    private readonly T second = second;
    private readonly T third = third;

    public static int Count
    {
        [MethodImpl(Compile.Inline)]
        get => 3 * T.Count;
    }

    [MethodImpl(Compile.Inline)]
    public static Triple<T> operator +(Triple<T> a, Triple<T> b) =>
        new(a.first + b.first, a.second + b.second, a.third + b.third);

    [MethodImpl(Compile.Inline)]
    public static Triple<T> operator -(Triple<T> a, Triple<T> b) =>
        new(a.first - b.first, a.second - b.second, a.third - b.third);

    [MethodImpl(Compile.Inline)]
    public static Triple<T> operator *(Triple<T> a, Triple<T> b) =>
        new(a.first * b.first, a.second * b.second, a.third * b.third);

    [MethodImpl(Compile.Inline)]
    public static Triple<T> operator /(Triple<T> a, Triple<T> b) =>
        new(a.first / b.first, a.second / b.second, a.third / b.third);

    [MethodImpl(Compile.Inline)]
    public static Triple<T> All(double value) => new(T.All(value), T.All(value), T.All(value));

    [MethodImpl(Compile.Inline)]
    public static Triple<T> Min(Triple<T> a, Triple<T> b) =>
        new(T.Min(a.first, b.first), T.Min(a.second, b.second), T.Min(a.third, b.third));

    [MethodImpl(Compile.Inline)]
    public static Triple<T> Max(Triple<T> a, Triple<T> b) =>
        new(T.Max(a.first, b.first), T.Max(a.second, b.second), T.Max(a.third, b.third));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Triple<T> a) => T.Sum(a.first + a.third + a.second);

    [MethodImpl(Compile.Inline)]
    public static double Product(Triple<T> a) => T.Product(a.first * a.third * a.second);

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Triple<T> a) => T.Greatest(T.Max(T.Max(a.first, a.third), a.second));

    [MethodImpl(Compile.Inline)]
    public static ulong Below(Triple<T> a, Triple<T> b) =>
        T.Below(a.first, b.first)
        | (T.Below(a.second, b.second) << T.Count)
        | (T.Below(a.third, b.third) << (2 * T.Count));

    [MethodImpl(Compile.Inline)]
    public static Triple<T> OneWhereBelow(Triple<T> a, Triple<T> b) =>
        new(T.OneWhereBelow(a.first, b.first), T.OneWhereBelow(a.second, b.second), T.OneWhereBelow(a.third, b.third));
}
