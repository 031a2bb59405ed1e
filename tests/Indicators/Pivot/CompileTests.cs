using System.Reflection;
using MoeaKit.Indicators.Pivot;

namespace MoeaKit.Indicators.Tests.Pivot;

public class CompileTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.Public
        | BindingFlags.NonPublic;

    // Left to choose, the JIT inlines a kernel into a small caller, and then has no budget to inline the kernel's
    // parts.
    [Test]
    public void No_kernel_leaves_its_inlining_to_the_jit()
    {
        MethodInfo[] kernels =
        [
            .. typeof(Compile)
                .Assembly.GetTypes()
                .Where(type => type.Namespace == typeof(Compile).Namespace)
                .SelectMany(type => type.GetMethods(Declared))
                .Where(method => Has(method, MethodImplAttributes.AggressiveOptimization)),
        ];

        var undecided = kernels
            .Where(method =>
                !Has(method, MethodImplAttributes.NoInlining) && !Has(method, MethodImplAttributes.AggressiveInlining)
            )
            .Select(method => $"{method.DeclaringType.Name}.{method.Name}");

        Assert.That(kernels, Is.Not.Empty);
        Assert.That(undecided, Is.Empty);
    }

    private static bool Has(MethodInfo method, MethodImplAttributes flag) =>
        method.MethodImplementationFlags.HasFlag(flag);
}
