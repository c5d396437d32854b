using Cascade.Core;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Threading;
using Cascade.Core.Variables;
using Cascade.Effects.Shaders;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Core.Variables;

public sealed class VariableTests
{
    private readonly TestClock clock = new();
    private readonly VariableTable table =
        Table("level: {number: 2, max: 10, glide: 4s}, accent: {color: black, glide: 2s}, guest: {text: Hi}");
    private readonly LiveVariables live;

    public VariableTests() => live = new(table, clock);

    private string[] Values => [.. live.All.Select(state => state.Variable.Format(state.Value))];

    [Theory]
    [InlineData("a: {}", "one of 'number', 'color' and 'text'")]
    [InlineData("a: {number: 1, text: b}", "one of 'number', 'color' and 'text'")]
    [InlineData("a: {number: 5}", "5 is outside 0 to 1")]
    [InlineData("a: {number: 1, min: 1}", "write a 'max' above 'min'")]
    [InlineData("a: {color: red, max: 2}", "only a number has")]
    [InlineData("a: {text: b, glide: 1s}", "remove 'glide'")]
    [InlineData("Time: {number: 0}", "choose another name")]
    [InlineData("\"a:b\": {number: 0}", "use letters, digits and _")]
    public void A_bad_variable_is_one_error_however_it_is_used(string variable, string advice)
    {
        string uses = variable.StartsWith("a: ", StringComparison.Ordinal) ? "effect: solid, opacity: {follow: a}" : "effect: solid";
        Assert.Contains(advice, Assert.Single(Errors(Strip(1), $"variables: {{{variable}}}", Scene(uses)).Split('\n')));
    }

    [Fact]
    public void No_variable_can_have_a_name_that_every_shader_has() =>
        Assert.Empty(ShaderScope.OwnNames.Except(VariableReader.ReservedNames));

    [Fact]
    public void There_may_be_only_so_many()
    {
        string many = string.Join(", ", Enumerable.Range(0, Limits.Variables + 1).Select(i => $"v{i}: {{number: 0}}"));
        Assert.Contains("more than 1,024 variables", Errors(Strip(1), $"variables: {{{many}}}"));
    }

    [Theory]
    [InlineData("level", "11", "the variable 'level': 11 is out of range")]
    [InlineData("level", "NaN", "the variable 'level'")]
    [InlineData("accent", "blu", "did you mean 'blue'?")]
    [InlineData("gest", "x", "did you mean 'guest'?")]
    public void Values_are_set_all_or_none(string name, string value, string error)
    {
        Assert.Contains(error, Assert.Throws<BadInputException>(() => live.Set([new("guest", "Ada"), new(name, value)])).Message);
        Assert.Equal(["2", "#000000", "Hi"], Values);
    }

    [Fact]
    public void A_glide_is_even_and_turns_round_where_it_is()
    {
        live.Set([new("level", "10"), new("accent", "white")]);
        Assert.Equal(["10", "#ffffff", "Hi"], Values);
        Assert.Equal(4, After(1, "level").Number, 6);
        Assert.Equal(0.5, After(0, "accent").Colour.G, 6);
        live.Set([new("level", "10")]);
        Assert.Equal(8, After(2, "level").Number, 6);
        live.Set([new("level", "0")]);
        Assert.Equal(6, After(1, "level").Number, 6);
        Assert.Equal(0, After(9, "level").Number);
    }

    [Fact]
    public void An_edit_keeps_what_was_set_within_the_new_limits_and_changes_the_rest()
    {
        live.Set([new("level", "9"), new("accent", "red")]);
        live.Adopt(Table("guest: {text: Hello}, accent: {number: 1}, LEVEL: {number: 0, max: 5}"));
        Assert.Equal(["Hello", "1", "5"], Values);
    }

    [Fact]
    public void A_saved_value_comes_back_at_once_if_it_still_fits()
    {
        bool[] restored =
            [live.TryRestore("level", "number", "50"), live.TryRestore("guest", "color", "red"), live.TryRestore("x", "text", "")];
        Assert.Equal([true, false, false], restored);
        Assert.Equal(10, After(0, "level").Number);
    }

    private static VariableTable Table(string variables)
    {
        using Show show = Load(Strip(1), $"variables: {{{variables}}}");
        return show.Variables;
    }

    private VariableValue After(double seconds, string name)
    {
        clock.Advance(TimeSpan.FromSeconds(seconds));
        return live.At(clock.Now)[table.Get(name)];
    }
}
