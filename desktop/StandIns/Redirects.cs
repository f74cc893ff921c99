using System.Reflection;

namespace LcdFirmware.StandIns;

/// <summary>What points a program's sources at the stand-ins, for a compilation that is not made by <c>StandIns.props</c>.</summary>
internal static class Redirects
{
    private static readonly Assembly Home = typeof(Redirects).Assembly;

    /// <summary>The stand-ins that cannot have their real names because desktop .NET has them, by those names.</summary>
    public static IReadOnlyDictionary<string, Type> Types { get; } = (
        from type in Home.GetExportedTypes()
        let marker = type.GetCustomAttribute<StandInAttribute>()
        where marker is { Namespace: not null, IsDeclaration: false }
        select KeyValuePair.Create($"{marker.Namespace}.{type.Name}", type)).ToDictionary();

    /// <summary>The files of the Injected folder, which are compiled with the program's own, as C# 10 or later.</summary>
    public static IEnumerable<(string Name, string Text)> InjectedSources()
    {
        foreach (string name in Home.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(Home.GetManifestResourceStream(name)!);
            yield return (name, reader.ReadToEnd());
        }
    }
}
