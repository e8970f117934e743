import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { feature } from './fixtures.js'
import { project } from './project.js'

/** Builds .NET assemblies with Mono's C# compiler, and lays out projects that use them. */

/** `references` are assemblies by their names. */
export function compile(name, source, references = {}, flags = []) {
  const files = Object.fromEntries(Object.entries(references).map(([other, bytes]) => [`${other}.dll`, bytes]))
  const cwd = project({ ...files, 'source.cs': source })
  const args = ['-target:library', `-out:${name}.dll`, ...Object.keys(files).map((file) => `-r:${file}`), ...flags]
  execFileSync('mcs', [...args, 'source.cs'], { cwd, encoding: 'utf8' })
  return readFileSync(join(cwd, `${name}.dll`))
}

/** Only the names and the shapes of the runner's attributes get into an assembly that uses them. */
export function runnerSource(namespace = 'Reqnroll') {
  const stepAttribute = (name) =>
    `public class ${name}Attribute : StepDefinitionBaseAttribute { public ${name}Attribute() {} public ${name}Attribute(string text) {} }`
  return `
    using System;
    namespace ${namespace} {
      public class Table {}
      public class Steps {}
      public enum ExpressionType { Unspecified, CucumberExpression, RegularExpression }
      public class BindingAttribute : Attribute {}
      [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
      public class ScopeAttribute : Attribute { public string Tag { get; set; } public string Feature { get; set; } }
      [AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
      public class StepDefinitionBaseAttribute : Attribute { public ExpressionType ExpressionType { get; set; } }
      ${['Given', 'When', 'Then', 'StepDefinition'].map(stepAttribute).join('\n      ')}
      public class StepArgumentTransformationAttribute : Attribute { public StepArgumentTransformationAttribute(string regex) {} }
    }`
}

export function packageReference(id, version) {
  return `<PackageReference Include="${id}" Version="${version}" />`
}

export function projectFile(...items) {
  return `<Project Sdk="Microsoft.NET.Sdk"><ItemGroup>${packageReference('Reqnroll.NUnit', '3.0.0')}${items.join('')}</ItemGroup></Project>`
}

/** A suite that lists the assembly Shop.Steps. Its first step is its own, and `steps` start on line 4. */
export function suiteWith(steps, ...items) {
  return {
    'Specs/Specs.csproj': projectFile(...items),
    'Specs/reqnroll.json': { bindingAssemblies: [{ assembly: 'Shop.Steps' }] },
    'Specs/cart.feature': feature(['Given a cart', ...steps]),
    'Specs/Steps.cs': '[Binding] public class CartSteps { [Given("a cart")] public void Cart() {} }',
  }
}
