using static PseudoBoolean.PlantLocation.ColumnRole;

namespace PseudoBoolean.PlantLocation.Tables;

/// <summary>Refuses the rows and columns that would give a plan for another problem, whether they were read or left out.</summary>
internal static class StrayLines
{
    /// <summary>"Handling cost" among towns is no customer, though "Cost to Bonn" beside "Cost to Ulm" is.</summary>
    public static void RequireOnlyNames(MatrixAxis axis, Reading reading)
    {
        var strays = axis.Members.FindAll(line => axis.Label(line) is var label && !reading.IsStated(label)
            && (label.EndsWith('?') || reading.HeadingOf(label).Words.Exists(Vocabulary.IsExpense)));
        if (strays is [var first, ..] && 2 * strays.Count <= axis.Members.Count)
        {
            throw axis.Fault(first, $"{axis.Title(first)} does not look like a site or a customer; add it to the other costs or delete it, "
                + "give --column fixed=HEADING if it has the fixed costs, or --column customer=HEADING or site=HEADING if it is a name");
        }
    }

    /// <summary>A second list beside a matrix has its own column of names, and its amounts follow those.</summary>
    public static void RequireOneOrder(MatrixFrame frame, MatrixAxis rows, MatrixAxis columns)
    {
        var labels = rows.Members.ConvertAll(rows.Label);
        var end = Math.Max(columns.Fixed ?? 0, columns.Demand ?? 0);
        foreach (var column in Enumerable.Range(0, end).Except(columns.Members).Where(column => column != frame.Labels))
        {
            var names = rows.Members.ConvertAll(row => frame.Table.Text(row, column));
            if (!names.SequenceEqual(labels) && names.ToHashSet().SetEquals(labels))
            {
                throw columns.Fault(column, "this column names the rows again, in another order; sort both lists alike, or give the second with --sites or --customers");
            }
        }
    }

    /// <summary>In a list of places only an empty fixed cost keeps a row from being a site, whatever a column of types calls it.</summary>
    public static void RequireNoCustomerAsSite(Records places, Reading reading)
    {
        var (table, fixedCosts) = (places.Table, places.Column(Fixed, Cost));
        var rows = Enumerable.Range(places.Header + 1, table.RowCount - places.Header - 1).ToList();
        foreach (var column in places.Columns.Where(column => places.HeadingOf(column).Key is "type" or "kind" or "role" or "category" or "typ"))
        {
            var row = rows.Find(row => TypeOf(row) is { Role: Customer } or { Key: "store" or "shop" } && (fixedCosts is null || !table.IsEmpty(row, fixedCosts.Value)));
            if (row > places.Header && rows.Exists(other => TypeOf(other).Role == Site))
            {
                throw table.Fault(row, column, $"this {Wording.Quote(table[row, column])} would be a site too, as {places.Title(column)} is not read; "
                    + "give sites a fixed cost and customers a demand with the other cell empty, or split the table into --sites and --customers");
            }

            Heading TypeOf(int place) => reading.HeadingOf(table.Text(place, column));
        }
    }
}
