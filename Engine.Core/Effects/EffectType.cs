using System.Reflection;

namespace Cascade.Core.Effects;

/// <summary>The chapters of the effect reference.</summary>
internal enum Family { Wash, Motion, Nature, Texture, Content }

/// <summary>Enters an effect in the catalogue. Its one constructor takes <see cref="Parameters"/>.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class EffectAttribute(string name, Family family, string help) : Attribute
{
    public string Name => name;

    public Family Family => family;

    public string Help => help;
}

internal sealed record EffectType(string Name, Family Family, string Help, Func<Parameters, Effect> Create)
{
    /// <summary>The effect's own keys, without those that every layer has.</summary>
    public IReadOnlyList<Reading.Declaration> Describe() =>
        Reading.Section.Describe(blank => Create(new Parameters(blank, Shows.Parts.None, TimeSpan.Zero)));

    public static IReadOnlyList<EffectType> In(Assembly assembly) =>
    [
        .. from type in assembly.GetTypes()
           where type.IsSubclassOf(typeof(Effect))
           from entry in type.GetCustomAttributes<EffectAttribute>()
           orderby entry.Family, entry.Name
           select new EffectType(entry.Name, entry.Family, entry.Help, parameters =>
               (Effect)type.GetConstructors().Single().Invoke(BindingFlags.DoNotWrapExceptions, null, [parameters], null)),
    ];
}
