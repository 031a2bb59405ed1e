using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MoeaKit.Indicators.Pivot;

/// <summary>One 128-bit register.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes2(Vector128<double> vector) : ILanes<Lanes2>
{
    private readonly Vector128<double> vector = vector;

    public static int Count => 2;

    [MethodImpl(Compile.Inline)]
    public static Lanes2 operator +(Lanes2 a, Lanes2 b) => new(a.vector + b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes2 operator -(Lanes2 a, Lanes2 b) => new(a.vector - b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes2 operator *(Lanes2 a, Lanes2 b) => new(a.vector * b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes2 operator /(Lanes2 a, Lanes2 b) => new(a.vector / b.vector);

    [MethodImpl(Compile.Inline)]
    public static Lanes2 All(double value) => new(Vector128.Create(value));

    [MethodImpl(Compile.Inline)]
    public static Lanes2 Min(Lanes2 a, Lanes2 b) => new(Vector128.MinNative(a.vector, b.vector));

    [MethodImpl(Compile.Inline)]
    public static Lanes2 Max(Lanes2 a, Lanes2 b) => new(Vector128.MaxNative(a.vector, b.vector));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes2 a) => Vector128.Sum(a.vector);

    [MethodImpl(Compile.Inline)]
    public static double Product(Lanes2 a) => a.vector[0] * a.vector[1];

    [MethodImpl(Compile.Inline)]
    public static double Greatest(Lanes2 a) => double.MaxNative(a.vector[0], a.vector[1]);

    [MethodImpl(Compile.Inline)]
    public static ulong Below(Lanes2 a, Lanes2 b) =>
        Vector128.LessThan(a.vector, b.vector).ExtractMostSignificantBits();

    [MethodImpl(Compile.Inline)]
    public static Lanes2 OneWhereBelow(Lanes2 a, Lanes2 b) =>
        new(Vector128.LessThan(a.vector, b.vector) & Vector128<double>.One);
}
