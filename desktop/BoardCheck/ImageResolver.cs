using Mono.Cecil;

namespace LcdFirmware.BoardCheck;

/// <summary>Gives Cecil assemblies from memory. What belongs to any other assembly resolves to null.</summary>
/// <param name="imageOf">The image of the assembly of that name, or null.</param>
internal sealed class ImageResolver(Func<string, byte[]?> imageOf) : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyDefinition?> _read = [];

    public AssemblyDefinition? Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public AssemblyDefinition? Resolve(AssemblyNameReference name)
    {
        if (!_read.TryGetValue(name.Name, out var assembly) && imageOf(name.Name) is { } image)
        {
            assembly = _read[name.Name] = AssemblyDefinition.ReadAssembly(new MemoryStream(image), new ReaderParameters { AssemblyResolver = this });
        }

        return assembly;
    }

    public void Dispose()
    {
        foreach (var assembly in _read.Values)
        {
            assembly?.Dispose();
        }
    }
}
