using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MoeaKit.Indicators.Pivot;

/// <summary>One 512-bit register.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes8(Vector512<double> vector) : ILanes<Lanes8>
{
    private readonly Vector512<double> vector = vector;

    public static int Count => 8;

    [MethodImpl(Compile.Inline)]
    public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.vector + b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.vector - b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.vector * b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.vector / b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes8 All(double value) => new(Vector512.Create(value));

    [MethodImpl(Compile.Inline)]
    public static Lanes8 Min(Lanes8 a, Lanes8 b) => new(Vector512.MinNative(a.vector, b.vector));

    [MethodImpl(Compile.Inline)]
    public static Lanes8 Max(Lanes8 a, Lanes8 b) => new(Vector512.MaxNative(a.vector, b.vector));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes8 a) => Vector512.Sum(a.vector);

    [MethodImpl(Compile.Inline)]
    public static double Product(Lanes8 a) => Lanes4.Product(new(a.vector.GetLower() * a.vector.GetUpper()));

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Lanes8 a) =>
        Lanes4.Greatest(new(Vector256.MaxNative(a.vector.GetLower(), a.vector.GetUpper())));

    [MethodImpl(Compile.Inline)]
    public static ulong Below(Lanes8 a, Lanes8 b) =>
        Vector512.LessThan(a.vector, b.vector).ExtractMostSignificantBits();

    [MethodImpl(Compile.Inline)]
    public static Lanes8 OneWhereBelow(Lanes8 a, Lanes8 b) =>
        new(Vector512.LessThan(a.vector, b.vector) & Vector512<double>.One);
}
