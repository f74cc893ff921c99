using System.Xml.Linq;

namespace LcdFirmware.Build.Tests.Projects;

/// <summary>How a package appears in the files of a project that uses it.</summary>
internal static class PackageRows
{
    extension(NanoPackage package)
    {
        /// <summary>Its row in packages.config.</summary>
        public XElement Row => new(
            "package",
            new XAttribute("id", package.Id),
            new XAttribute("version", package.Version),
            new XAttribute("targetFramework", "netnano1.0"),
            IsTestFramework(package) ? new XAttribute("developmentDependency", "true") : null);

        /// <summary>What a project must reference, given how its hint paths begin.</summary>
        public IEnumerable<AssemblyReference> References(string packagesFolder)
        {
            AssemblyReference To(string assembly, string version, string extension) => new(
                $"{assembly}, Version={version}, Culture=neutral, PublicKeyToken=c07d481e9758c731",
                $@"{packagesFolder}{package.Id}.{package.Version}\lib\{assembly}.{extension}");

            yield return To(package.Assembly, package.AssemblyVersion, "dll");
            if (IsTestFramework(package))
            {
                yield return To("nanoFramework.UnitTestLauncher", "0.0.0.0", "exe");
            }
        }
    }

    private static bool IsTestFramework(NanoPackage package) => package.Name == "TestFramework";
}
