using System.Drawing;

namespace LcdFirmware.Simulator.Pictures;

/// <summary>The part of a module's picture that lies inside its bezel.</summary>
internal interface IFace
{
    Size Size { get; }

    GlassColours Colours { get; }

    /// <summary>How many solder terminals the module has.</summary>
    int Terminals { get; }

    /// <summary>Paints the dots or segments over the background, whose top left corner is given.</summary>
    void Paint(Canvas canvas, Point corner);

    /// <summary>The glass at its coarsest, by column and row, with no border. A place that has no dot is null.</summary>
    /// <param name="rowStep">Rows of characters start at a multiple of this, and are at least one dot apart.</param>
    Color?[,] Dots(int rowStep);
}
