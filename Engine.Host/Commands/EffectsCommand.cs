using System.CommandLine;
using Cascade.Core.Effects;
using Cascade.Core.Reading;
using Cascade.Host.Reference;

namespace Cascade.Host.Commands;

internal sealed class EffectsCommand : CliCommand
{
    private readonly Argument<string?> name =
        new("effect") { Description = "Describe this effect's parameters.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> json = JsonOption();

    public EffectsCommand()
        : base("effects", "Lists the effects, or describes one.") => Takes(name, json);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        IReadOnlyList<EffectType> all = BuiltInCatalogue.Catalogue.Effects;
        EffectType? one = line.GetValue(name) is { } wanted
            ? ScalarParsers.Pick("effect", wanted, all, effect => effect.Name)
            : null;

        if (line.GetValue(json))
            environment.Out.WriteLine(ToJson((one is null ? all : [one]).Select(Entry)));
        else if (one is null)
            List(all, environment);
        else
            Describe(one, environment.Out);
        return ExitStatus.Done;
    }

    private static object Entry(EffectType effect) =>
        new { effect.Name, Family = Spelling.Of(effect.Category), effect.Help, Parameters = effect.Describe().Select(ParameterEntry.Of) };

    private static void List(IEnumerable<EffectType> effects, HostEnvironment environment)
    {
        TextTable.Write(environment.Out, ["effect", "family", "look"],
            effects.Select(effect => new[] { effect.Name, Spelling.Of(effect.Category), effect.Help }));
        environment.Error.WriteLine("\n'cascade effects NAME' describes an effect's parameters.");
    }

    private static void Describe(EffectType effect, TextWriter output)
    {
        output.WriteLine($"{effect.Name}: {effect.Help}\n");
        TextTable.Write(output, ["parameter", "value", "default", "meaning"],
            effect.Describe()
                .Select(key =>
                new[] { key.Name, SchemaWording.Spell(key.Schema), key.Required ? "required" : key.Default ?? "", key.Help }));
    }
}
