namespace Cascade.Core.Reading;

/// <summary>Something that several readers add to, and that can be judged only after the last key has been read.</summary>
internal interface IWholeShowCheck
{
    /// <summary>Reports to the load's <see cref="Diagnostics"/>.</summary>
    void Check();
}
