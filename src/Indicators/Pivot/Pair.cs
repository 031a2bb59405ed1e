using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>Twice the lanes of <typeparamref name="T"/>, for points wider than a register.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Pair<T>(T first, T second) : ILanes<Pair<T>>
    where T : unmanaged, ILanes<T>
{
    private readonly T first = first;
    private readonly T second = second;

    public static int Count
    {
        [MethodImpl(Compile.Inline)]
        get => 2 * T.Count;
    }

    [MethodImpl(Compile.Inline)]
    public static Pair<T> operator +(Pair<T> a, Pair<T> b) => new(a.first + b.first, a.second + b.second);

    [MethodImpl(Compile.Inline)]
    public static Pair<T> operator -(Pair<T> a, Pair<T> b) => new(a.first - b.first, a.second - b.second);

    [MethodImpl(Compile.Inline)]
    public static Pair<T> operator *(Pair<T> a, Pair<T> b) => new(a.first * b.first, a.second * b.second);

    [MethodImpl(Compile.Inline)]
    public static Pair<T> operator /(Pair<T> a, Pair<T> b) => new(a.first / b.first, a.second / b.second);

    [MethodImpl(Compile.Inline)]
    public static Pair<T> All(double value) => new(T.All(value), T.All(value));

    [MethodImpl(Compile.Inline)]
    public static Pair<T> Min(Pair<T> a, Pair<T> b) => new(T.Min(a.first, b.first), T.Min(a.second, b.second));

    [MethodImpl(Compile.Inline)]
    public static Pair<T> Max(Pair<T> a, Pair<T> b) => new(T.Max(a.first, b.first), T.Max(a.second, b.second));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Pair<T> a) => T.Sum(a.first + a.second);

    [MethodImpl(Compile.Inline)]
    public static double Product(Pair<T> a) => T.Product(a.first * a.second);

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Pair<T> a) => T.Greatest(T.Max(a.first, a.second));

    [MethodImpl(Compile.Inline)]
    public static ulong Below(Pair<T> a, Pair<T> b) =>
        T.Below(a.first, b.first) | (T.Below(a.second, b.second) << T.Count);

    [MethodImpl(Compile.Inline)]
    public static Pair<T> OneWhereBelow(Pair<T> a, Pair<T> b) =>
        new(T.OneWhereBelow(a.first, b.first), T.OneWhereBelow(a.second, b.second));
}
