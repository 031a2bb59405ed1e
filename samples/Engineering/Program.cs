using MoeaKit.Algorithms;
using MoeaKit.Core;

var spring = new Spring();
Result result = new SmsMix { PopulationSize = 12 }.Optimize(spring, evaluations: 5_000, seed: 1);

Console.WriteLine("mass/g  energy/J  wire/mm  coil/mm  turns  metal");
foreach (Solution design in result.Front)
{
    var x = design.Variables;
    Console.WriteLine(
        $"{design.Objectives[0],6:F1}  {design.Objectives[1],8:F3}  {x[0],7:F3}  {x[1],7:F2}  "
            + $"{x[2],5}  {spring.Variables[3].Format(x[3])}"
    );
}

/// <summary>A light coil spring that stores much energy under a load of 300 N.</summary>
internal sealed class Spring()
    : Problem(
        variables:
        [
            Variable.Real("wire", 2, 8),
            Variable.Real("coil", 15, 60),
            Variable.Integer("turns", 3, 20),
            Variable.Choice("metal", "steel", "titanium"),
        ],
        objectives: [Objective.Minimize("mass"), Objective.Maximize("energy")],
        constraints: [Constraint.AtMost("stress", 700), Constraint.Between("index", 4, 12)]
    )
{
    private const double Load = 300;

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        double wire = x[0];
        double coil = x[1];
        double turns = x[2];
        (double density, double shearModulus) = x[3] == 0 ? (7.85e-3, 79e3) : (4.43e-3, 42e3); // g/mm³, MPa
        double rate = shearModulus * Math.Pow(wire, 4) / (8 * Math.Pow(coil, 3) * turns); // N/mm
        double index = coil / wire;

        objectives[0] = density * (Math.PI * wire * wire / 4) * (Math.PI * coil * turns);
        objectives[1] = Load * Load / (2 * rate) / 1000;
        constraints[0] = (1 + 0.5 / index) * 8 * Load * coil / (Math.PI * Math.Pow(wire, 3));
        constraints[1] = index;
    }
}
