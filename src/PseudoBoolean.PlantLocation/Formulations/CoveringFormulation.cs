namespace PseudoBoolean.PlantLocation;

/// <summary>Plant location as set covering and as domination. In each, the sites' variables of an optimum are an optimal plan.</summary>
/// <remarks>Each method refuses costs and penalties that would give a column a negative cost, with an <see cref="InputException"/>.</remarks>
public static class CoveringFormulation
{
    /// <summary>P2: F′ after (4), with a variable z and a row for each product, by (5).</summary>
    public static CoveringProblem P2(this BooleanFormulation p1) => Fit(p1, Formulation.P2).P2(p1.ReducedFPrime());

    /// <summary>P2 before like terms are added: a variable <c>z[j,k]</c> for the k-th product of customer j. Symbolic penalties become numbers.</summary>
    public static CoveringProblem RawP2(this BooleanFormulation p1) => ByCustomer(Fit(p1, Formulation.P2), constantsAsRows: false);

    /// <summary>Kolen's formulation: a row for each customer and each distinct cost of serving it, 0 always counted. Symbolic penalties become numbers.</summary>
    public static CoveringProblem Kolen(this BooleanFormulation p1) => ByCustomer(Fit(p1, Formulation.Kolen), constantsAsRows: true);

    /// <summary>P2′ and its bipartite graph.</summary>
    /// <param name="p1">The formulation.</param>
    /// <param name="raw">Whether to start from <see cref="RawP2"/>.</param>
    public static DominationProblem Domination(this BooleanFormulation p1, bool raw = false) =>
        Fit(p1, Formulation.Domination).Domination(raw ? p1.RawP2() : p1.P2());

    internal static CoveringProblem P2(this BooleanFormulation p1, Form reducedFPrime) => CoveringProblem.Of(reducedFPrime, Namer(p1));

    internal static DominationProblem Domination(this BooleanFormulation p1, CoveringProblem p2)
    {
        var name = Namer(p1);
        return DominationProblem.Of(p2, (row, site) => name(row, [site]));
    }

    private static BooleanFormulation Fit(BooleanFormulation p1, Formulation formulation)
    {
        ArgumentNullException.ThrowIfNull(p1);
        p1.Penalties.Require(formulation);
        return p1;
    }

    // The report's z13 where each site is a digit. Other lists of sites would be ambiguous or too long, so row 7 has z[7].
    private static Func<int, IEnumerable<Variable>, Variable> Namer(BooleanFormulation p1) => p1.Penalties.Instance.SiteNames.All(name => name is [>= '0' and <= '9'])
        ? (_, sites) => Variable.Named("z" + string.Concat(sites.Select(site => site.Name[^1])))
        : (row, _) => Variable.Named("z", row + 1);

    private static CoveringProblem ByCustomer(BooleanFormulation symbolic, bool constantsAsRows)
    {
        var p1 = symbolic.WithNumbers();
        p1.Penalties.RequireEachAboveItsCosts();
        var terms = new TermListBuilder().Add(p1.FixedCosts);
        var names = new List<Variable>();
        foreach (var customer in p1.Customers)
        {
            var transport = p1.TPrime(customer);
            var rows = transport.TermCount - (constantsAsRows || transport.Constant.IsZero ? 0 : 1);
            var subscript = Symbols.SubscriptOf(p1.Penalties.Instance.CustomerNames[customer]);
            terms.Add(transport);
            names.AddRange(Enumerable.Range(1, rows).Select(rank => Variable.Named("z", subscript, rank)));
        }

        return CoveringProblem.Of(terms.ToTermList(), (row, _) => names[row], constantsAsRows);
    }
}
