using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace PseudoBoolean.Reports.Tests;

public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private readonly List<string> _faults = [];

    public static TheoryData<string> Kinds => [.. Samples.Pages.Keys];

    [SkippableTheory]
    [MemberData(nameof(Kinds))]
    public async Task A_page_opens_with_no_error_and_no_request_and_fits_a_narrow_screen(string kind)
    {
        await using var page = await chromium.Open(Samples.Pages[kind]().ToString(), _faults);
        await page.SetViewportAsync(new ViewPortOptions { Width = 400, Height = 800 });

        Assert.Equal(1, await Count(page, "h1"));
        Assert.Equal(1, await Count(page, "script"));
        Assert.Equal(0, await Count(page, "img, [onmouseover], [src]"));
        Assert.True(await page.EvaluateExpressionAsync<bool>("window.broken === undefined"));
        Assert.Equal(400, await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(_faults);
    }

    [SkippableFact]
    public async Task An_error_and_a_request_would_be_noticed()
    {
        await using var page = await chromium.Open("<img src='absent.png'><script>missing()</script>", _faults);

        Assert.Contains(_faults, fault => fault.StartsWith("request: ", StringComparison.Ordinal) && fault.EndsWith("absent.png", StringComparison.Ordinal));
        Assert.Contains(_faults, fault => fault.StartsWith("error: ", StringComparison.Ordinal));
    }

    [SkippableFact]
    public async Task Pointing_at_a_vertex_shows_its_conflicts_until_the_pointer_leaves()
    {
        await using var page = await chromium.Open(new FunctionPage(Form.Parse("2 y + 3 x ~y + ~x z + 4 w z")).ToString(), _faults);

        await page.HoverAsync(".vertex[data-id='2']");

        Assert.Equal("Term 3, 3x ȳ, conflicts with terms 1, 4.", await Text(page, ".readout"));
        Assert.Equal(["0", "3"], await page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('.vertex.near')].map(vertex => vertex.dataset.id)"));
        Assert.Equal(2, await Count(page, ".edge.near"));
        Assert.Equal("0.25", await Style(page, ".vertex[data-id='1']", "opacity"));

        await page.HoverAsync("h1");

        Assert.Equal(0, await Count(page, ".near"));
        Assert.Equal("1", await Style(page, ".vertex[data-id='1']", "opacity"));

        await page.Keyboard.PressAsync("Tab");

        Assert.Equal("Term 1, 2y, conflicts with term 3.", await Text(page, ".readout"));
        Assert.Empty(_faults);
    }

    [SkippableFact]
    public async Task In_the_plant_location_graph_a_centre_is_joined_to_its_column_alone()
    {
        await using var page = await chromium.Open(Samples.Derived(Samples.Report).ToString(), _faults);

        await page.HoverAsync("#p4 .vertex");

        Assert.Equal(4, await Count(page, "svg.graph"));
        Assert.Equal(5, await Count(page, ".edge.near.star"));
        Assert.Equal(5, await Count(page, ".edge.near"));
    }

    [SkippableFact]
    public async Task A_page_follows_a_dark_theme_and_prints_light()
    {
        await using var page = await chromium.Open(Samples.Pages["function"]().ToString(), _faults);
        await page.EmulateMediaFeaturesAsync([new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);

        Assert.Equal("rgb(18, 22, 28)", await Style(page, "body", "backgroundColor"));

        await page.EmulateMediaTypeAsync(MediaType.Print);

        Assert.Equal("rgb(255, 255, 255)", await Style(page, "body", "backgroundColor"));
        Assert.Equal("none", await Style(page, ".readout", "display"));
    }

    [SkippableFact]
    public async Task A_graph_alone_opens_and_each_label_fits_its_vertex()
    {
        using var svg = new StringWriter();
        ConflictGraph.Of(Form.Parse("12345.678 open[\"München West\"] ~M + 2 ~open[\"München West\"] ~y1 ~y3 + 1/3 \"東京\" y1 M").ToPosiform()).WriteSvg(svg);
        await using var page = await chromium.Open(svg.ToString(), _faults, "svg");

        var margins = await page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelectorAll('.vertex')].map(vertex => vertex.querySelector('rect').getBBox().width - vertex.querySelector('text').getBBox().width)");

        Assert.Equal(3, margins.Length);
        Assert.All(margins, margin => Assert.True(margin > 0));
        Assert.Empty(_faults);
    }

    private static Task<int> Count(IPage page, string selector) => page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    private static Task<string> Text(IPage page, string selector) => page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    private static Task<string> Style(IPage page, string selector, string property) =>
        page.EvaluateFunctionAsync<string>("(selector, property) => getComputedStyle(document.querySelector(selector))[property]", selector, property);
}
