using System.Text.RegularExpressions;

namespace PseudoBoolean.Benchmarks;

/// <summary>The three models of docs/examples, each built in every way that a user might.</summary>
internal static class Workloads
{
    public static readonly string[] Names = ["partition", "power", "tour"];

    /// <summary>The n that gives this many times the usual number of terms.</summary>
    public static int SizeOf(string name, double scale) => (int)Math.Round(name switch
    {
        "partition" => 1000 * Math.Pow(scale, 1 / 2.0),
        "power" => 50 * Math.Pow(scale, 1 / 4.0),
        _ => 100 * Math.Pow(scale, 1 / 3.0),
    });

    public static string Text(string name, int n) =>
        Regex.Replace(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Examples", $"{name}.pbool")), @"let n = \d+", $"let n = {n}");

    /// <summary>Through the builder, with every coefficient a multiple of the unit.</summary>
    public static Form Built(string name, int n, Rational unit)
    {
        var x = Variables(name, n);
        var sum = new FormBuilder();
        if (name == "power")
        {
            for (var i = 0; i < n; i++)
            {
                sum.Add(unit * (i + 1), x[i]);
            }

            return sum.Add(unit * -n).ToForm().Pow(4);
        }

        if (name == "partition")
        {
            var total = n * (n + 1L) / 2;
            for (var i = 0; i < n; i++)
            {
                sum.Add(unit * (4 * (i + 1) * (i + 1 - total)), x[i]);
                for (var j = 0; j < i; j++)
                {
                    sum.Add(unit * (8L * (i + 1) * (j + 1)), x[i], x[j]);
                }
            }

            return sum.Add(unit * total * total).ToForm();
        }

        for (var k = 0; k < n; k++)
        {
            var (row, column) = (new FormBuilder().Add(-1), new FormBuilder().Add(-1));
            for (var i = 0; i < n; i++)
            {
                row.Add(1, x[k * n + i]);
                column.Add(1, x[i * n + k]);
                for (var j = 0; j < n; j++)
                {
                    sum.Add(unit * Math.Abs(i - j), x[k * n + i], x[(k + 1) % n * n + j]);
                }
            }

            sum.AddMultiple(unit * 5, row.ToForm().Pow(2)).AddMultiple(unit * 5, column.ToForm().Pow(2));
        }

        return sum.ToForm();
    }

    public static Form Looped(string name, int n)
    {
        var x = Variables(name, n);
        Form sum = 0;
        if (name == "power")
        {
            for (var i = 0; i < n; i++)
            {
                sum += (i + 1) * x[i];
            }

            return (sum - n).Pow(4);
        }

        if (name == "partition")
        {
            var total = n * (n + 1L) / 2;
            for (var i = 0; i < n; i++)
            {
                sum += 4 * (i + 1) * (i + 1 - total) * x[i];
                for (var j = 0; j < i; j++)
                {
                    sum += 8L * (i + 1) * (j + 1) * x[i] * x[j];
                }
            }

            return sum + total * total;
        }

        for (var k = 0; k < n; k++)
        {
            (Form row, Form column) = (-1, -1);
            for (var i = 0; i < n; i++)
            {
                row += x[k * n + i];
                column += x[i * n + k];
                for (var j = 0; j < n; j++)
                {
                    sum += Math.Abs(i - j) * x[k * n + i] * x[(k + 1) % n * n + j];
                }
            }

            sum += 5 * row.Pow(2) + 5 * column.Pow(2);
        }

        return sum;
    }

    public static Form Queried(string name, int n)
    {
        var x = Variables(name, n);
        var all = Enumerable.Range(0, n);
        var total = n * (n + 1L) / 2;
        return name switch
        {
            "power" => (all.Sum(i => (i + 1) * x[i]) - n).Pow(4),
            "partition" => total * total + all.Sum(i => 4 * (i + 1) * (i + 1 - total) * x[i])
                + all.Sum(i => Enumerable.Range(0, i).Sum(j => 8L * (i + 1) * (j + 1) * x[i] * x[j])),
            _ => (from k in all from i in all from j in all select Math.Abs(i - j) * x[k * n + i] * x[(k + 1) % n * n + j]).Sum()
                + 5 * all.Sum(k => (all.Sum(i => x[k * n + i]) - 1).Pow(2))
                + 5 * all.Sum(i => (all.Sum(k => x[k * n + i]) - 1).Pow(2)),
        };
    }

    private static Variable[] Variables(string name, int n) => name == "tour"
        ? [.. Enumerable.Range(0, n * n).Select(index => Variable.Named("x", index / n, index % n))]
        : [.. Enumerable.Range(1, n).Select(index => Variable.Named("x", index))];
}
