using Cascade.Core.Frames;
using Cascade.Core.Sound.Songs;
using Cascade.Core.Timeline;

namespace Cascade.Core.Compositing;

/// <summary>Layers, bottom first, over black.</summary>
internal sealed class Scene(string name, Layer[] layers) : Programme(name)
{
    public static Scene Dark { get; } = new("", []);

    public Layer[] Layers => layers;

    /// <summary>In a zone's copy, which lacks the layers that miss the zone: each layer's index in the scene as it is written.</summary>
    public int[]? WrittenIndexes { get; init; }

    /// <summary>Its music is missing or damaged, in a show that keeps going.</summary>
    public bool LacksMusic { get; init; }

    public override TimeSpan? Length => Music?.Length ?? layers.Max(layer => layer.ContentEnd);

    /// <summary>Where a layer of the written scene is in <see cref="Layers"/>; -1 if this copy lacks it.</summary>
    public int IndexOf(int writtenIndex) => WrittenIndexes is null ? writtenIndex : Array.IndexOf(WrittenIndexes, writtenIndex);

    public override bool HasMusicAfter(TimeSpan time) => Music?.PlaysAfter(time) == true;

    public override MusicNow MusicAt(TimeSpan time) => new(Music?.Place(TimeSpan.Zero, time));

    /// <summary>A frame's context as its layers get it: its own music takes the place of any other sound.</summary>
    public FrameContext WithOwnSound(in FrameContext context) =>
        Music is null ? context : context with { Sound = Music.SoundAt(context.Time) };

    public override Scene SceneAt(TimeSpan time) => this;

    public override void Draw(Compositor compositor, in FrameContext context, Frame frame) => compositor.Draw(this, context, frame);
}
