using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MoeaKit.Indicators.Pivot;

/// <summary>One 256-bit register.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes4(Vector256<double> vector) : ILanes<Lanes4>
{
    private readonly Vector256<double> vector = vector;

    public static int Count => 4;

    [MethodImpl(Compile.Inline)]
    public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.vector + b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.vector - b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.vector * b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.vector / b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes4 All(double value) => new(Vector256.Create(value));

    [MethodImpl(Compile.Inline)]
    public static Lanes4 Min(Lanes4 a, Lanes4 b) => new(Vector256.MinNative(a.vector, b.vector));

    [MethodImpl(Compile.Inline)]
    public static Lanes4 Max(Lanes4 a, Lanes4 b) => new(Vector256.MaxNative(a.vector, b.vector));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes4 a) => Vector256.Sum(a.vector);

    [MethodImpl(Compile.Inline)]
    public static double Product(Lanes4 a) => Lanes2.Product(new(a.vector.GetLower() * a.vector.GetUpper()));

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Lanes4 a) =>
        Lanes2.Greatest(new(Vector128.MaxNative(a.vector.GetLower(), a.vector.GetUpper())));

    [MethodImpl(Compile.Inline)]
    public static ulong Below(Lanes4 a, Lanes4 b) =>
        Vector256.LessThan(a.vector, b.vector).ExtractMostSignificantBits();

    [MethodImpl(Compile.Inline)]
    public static Lanes4 OneWhereBelow(Lanes4 a, Lanes4 b) =>
        new(Vector256.LessThan(a.vector, b.vector) & Vector256<double>.One);
}
