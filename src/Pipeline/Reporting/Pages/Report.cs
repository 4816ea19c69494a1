using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;

namespace VcRepro.Pipeline.Reporting.Pages;

/// <summary><c>index.html</c> and its twin <c>report.md</c>: two templates over one model.</summary>
internal static class Report
{
    private static readonly HtmlEncoder Html = HtmlEncoder.Create(UnicodeRanges.All);

    public static string ToHtml(PageModel model) => Render(model, "report.html.liquid", Html);

    public static string ToMarkdown(PageModel model) => Render(model, "report.md.liquid", NullEncoder.Default);

    private static FilterDelegate Filter(Func<string, string> escape) =>
        (input, _, context) => StringValue.Create(escape(input.ToStringValue(context)));

    // Some viewers read links even inside a tag.
    private static string HtmlWithinMarkdown(string text) =>
        Html.Encode(Escape.OneLine(text)).Replace("]", "&#93;", StringComparison.Ordinal);

    private static string Render(PageModel model, string name, TextEncoder encoder)
    {
        var options = new TemplateOptionsBuilder()
            .AddFilter("md", Filter(Escape.Markdown))
            .AddFilter("code", Filter(Escape.MarkdownCode))
            .AddFilter("html", Filter(HtmlWithinMarkdown))
            .Build();
        var context = new TemplateContext(model, options);
        context.SetValue("Style", EmbeddedText.Read("report.css"));
        var parser = new FluidParser(new FluidParserOptions { AllowFunctions = true });
        return parser.Parse(EmbeddedText.Read(name)).Render(context, encoder);
    }
}
