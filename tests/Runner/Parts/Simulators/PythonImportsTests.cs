using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

public sealed class PythonImportsTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Test]
    public void Local_modules_are_followed_through_every_form_of_import()
    {
        box.Write(
            "model.py",
            "import sys, a as first, b.c\r\nfrom pack.inner import x  # import unused\r\n"
                + "def f():\r\n    import numpy; import d\r\n"
        );
        box.Write("a.py", "import model\nif True: from e import *\n");
        foreach (
            string name in (string[])
                ["b.py", "d.py", "e.py", "unused.py", "first.py", "pack/__init__.py", "pack/inner.py", "numpy/data.py"]
        )
            box.Write(name, "");

        Assert.That(
            PythonImports
                .Of(box.PathOf("model.py"))
                .Select(path => Path.GetRelativePath(box.Root, path).Replace('\\', '/')),
            Is.EqualTo(new[] { "a.py", "b.py", "d.py", "e.py", "pack/__init__.py", "pack/inner.py" })
        );
    }

    [Test]
    public void An_edit_to_an_imported_module_is_another_model_and_pick_points_to_its_folder()
    {
        box.Write(
            "model.py",
            "import sys, phys\nfor line in sys.stdin: print(float(line), phys.K - float(line), flush=True)\n"
        );
        box.Write(
            "a.yaml",
            "evaluations: 8\npopulation: 4\nalgorithms: nsga2\nproblems: {name: m, command: [python3, -B, "
                + "model.py], variables: {name: x, min: 0, max: 1}, objectives: [f, g]}"
        );
        box.Write("phys.py", "K = 1\n");
        box.Run("run", "a.yaml").Succeeded();
        Assert.That(box.Run("pick", "results/a/fronts/m.csv").Succeeded().Error, Does.Not.Contain("later"));

        box.Write("phys.py", "K = 2\n");
        Assert.That(box.Run("run", "a.yaml").Succeeded().Error, Does.Contain("'phys.py' has changed"));
        Assert.That(box.Run("pick", "results/a/fronts/m.csv").Succeeded().Error, Does.Contain("later results in a-2"));
    }
}
