using VcRepro.Pipeline.Running.Programs;

namespace VcRepro.Pipeline.Tests.Running.Programs;

public class CommandTemplateTests
{
    [TestCase("-n{trials}", "-n50|7")]
    [TestCase("--in={graph}", "--in=/{seed}.gr")]
    [TestCase("solve {seed} < {graph}", "solve 7 < /{seed}.gr")]
    [TestCase("BEGIN{srand({seed})}", "BEGIN{srand(7)}")]
    [TestCase("{{graph}}", "{graph}|7")]
    [TestCase("--name={{input}}", "--name={input}|7")]
    public void Placeholders_are_filled_and_doubled_braces_escape(string argument, string expected) =>
        Assert.That(Filled(argument), Is.EqualTo(expected));

    [TestCase("{print}")]
    [TestCase("NR==1{next}{{print}}")]
    [TestCase("{n--}")]
    [TestCase("${HOME}")]
    [TestCase("echo ${trials} ${graph} {a,b} {}")]
    [TestCase("print(f's vc {n} {size} {seen} {{x}}')")]
    [TestCase("[0-9]{3}")]
    public void Braces_in_a_programs_own_text_pass_untouched(string text) =>
        Assert.That(Filled(text), Is.EqualTo($"{text}|7"));

    [TestCase("{input}", "{input}")]
    [TestCase("--limit={time_limit}", "{time_limit}")]
    [TestCase("out/{name}.txt", "{name}")]
    [TestCase("solve < {grpah}", "{grpah}")]
    [TestCase("solve -n {Trial}", "{Trial}")]
    public void An_unknown_placeholder_is_a_mistake(string argument, string name) =>
        Assert.That(new CommandTemplate([argument]).Problem, Does.StartWith($"unknown placeholder {name};"));

    private static string Filled(string argument)
    {
        var template = new CommandTemplate([argument]);
        return template.Problem ?? string.Join('|', template.Fill(seed: 7, trials: 50, graphPath: "/{seed}.gr"));
    }
}
