namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>Works out the sums Σ max(0, λ(j) − c(i, j)) that turn fixed costs into reduced costs.</summary>
internal interface ISavings<T>
{
    /// <summary>Takes each site's sum off its entry in <paramref name="reducedCosts"/>. Closed sites may be skipped.</summary>
    void Subtract(T[] multipliers, Mark[] marks, T[] reducedCosts);
}
