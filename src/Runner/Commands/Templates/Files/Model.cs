using MoeaKit.Core;

// A steel or aluminium beam, fixed at one end and loaded at the other. Replace it with your own problem.
public sealed class Model()
    : Problem(
        // What the optimiser may choose. There are also Variable.Binary and Variable.Permutation.
        variables:
        [
            Variable.Real("height", 20, 100), // mm
            Variable.Integer("plates", 1, 8), // side by side, each 5 mm thick
            Variable.Choice("metal", "steel", "aluminium"),
        ],
        // What it trades off.
        objectives: [Objective.Minimize("mass"), Objective.Maximize("stiffness")],
        // What a design must meet, if anything. There are also AtLeast, Between and EqualTo.
        constraints: [Constraint.AtMost("stress", 250)]
    )
{
    private const double Length = 1000; // mm
    private const double Load = 1000; // N

    // Several threads call this at once, so change no field here; or else add
    //     public override bool IsThreadSafe => false;
    // An exception or a NaN fails only this design.
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        // x has the variables in the order above. A choice is its position in the list, from 0.
        double height = x[0];
        double width = 5 * x[1];
        (double density, double modulus) = x[2] == 0 ? (7.85e-6, 210e3) : (2.70e-6, 70e3);
        double inertia = width * Math.Pow(height, 3) / 12;

        // Write plain values in your own units. MoeaKit applies the signs and the limits.
        objectives[0] = density * width * height * Length; // kg
        objectives[1] = 3 * modulus * inertia / Math.Pow(Length, 3); // N/mm
        constraints[0] = Load * Length * height / 2 / inertia; // MPa
    }
}
