using System.CommandLine;
using Cascade.Core.Effects;
using Cascade.Core.Reading;
using Cascade.Host.Reference;

namespace Cascade.Host.Commands;

internal sealed class EffectsCommand : Verb
{
    private readonly Argument<string?> name =
        new("effect") { Description = "Describe this effect's parameters.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> json = JsonOption();

    public EffectsCommand()
        : base("effects", "Lists the effects, or describes one.") => Takes(name, json);

    public override ExitStatus Execute(ParseResult line, Surroundings surroundings)
    {
        IReadOnlyList<EffectType> all = BuiltIn.Catalogue.Effects;
        EffectType? one = line.GetValue(name) is { } wanted
            ? all.FirstOrDefault(effect => Spelling.Same(effect.Name, wanted))
                ?? throw Kinds.Unknown("effect", wanted, all.Select(effect => effect.Name))
            : null;

        if (line.GetValue(json))
            surroundings.Out.WriteLine(ToJson((one is null ? all : [one]).Select(Entry)));
        else if (one is null)
            List(all, surroundings);
        else
            Describe(one, surroundings.Out);
        return ExitStatus.Done;
    }

    private static object Entry(EffectType effect) =>
        new { effect.Name, Family = Spelling.Of(effect.Family), effect.Help, Parameters = effect.Describe().Select(ParameterEntry.Of) };

    private static void List(IEnumerable<EffectType> effects, Surroundings surroundings)
    {
        TextTable.Write(surroundings.Out, ["effect", "family", "look"],
            effects.Select(effect => new[] { effect.Name, Spelling.Of(effect.Family), effect.Help }));
        surroundings.Error.WriteLine("\n'cascade effects NAME' describes an effect's parameters.");
    }

    private static void Describe(EffectType effect, TextWriter output)
    {
        output.WriteLine($"{effect.Name}: {effect.Help}\n");
        TextTable.Write(output, ["parameter", "value", "default", "meaning"],
            effect.Describe()
                .Select(key => new[] { key.Name, Forms.Spell(key.Form), key.Required ? "required" : key.Default ?? "", key.Help }));
    }
}
