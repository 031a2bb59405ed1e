namespace MoeaKit.Indicators.Pivot;

/// <summary>A fixed number of doubles held in vector registers. None may be NaN.</summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T All(double value);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract double Sum(T a);

    static abstract double Product(T a);

    static abstract double Greatest(T a);

    /// <summary>Bit j is set where lane j of <paramref name="a"/> is less than that of <paramref name="b"/>.</summary>
    static abstract ulong Below(T a, T b);

    /// <summary>
    /// 1 in the lanes where <paramref name="a"/> is less than <paramref name="b"/>, and 0 in the others.
    /// </summary>
    static abstract T OneWhereBelow(T a, T b);
}
