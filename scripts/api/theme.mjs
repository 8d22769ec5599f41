// TypeDoc's Markdown gives each member half a screen. This theme gives it a row of a table.
import { ReflectionKind } from 'typedoc';
import { MarkdownTheme, MarkdownThemeContext } from 'typedoc-plugin-markdown';

const MODIFIERS = { isProtected: 'protected', isStatic: 'static', isAbstract: 'abstract' };

function parameterText({ name, flags, type }) {
  const shown = name === '__namedParameters' ? 'options' : name.replace(/^_/, '');
  return `${flags.isRest ? '...' : ''}${shown}${flags.isOptional ? '?' : ''}: ${type}`;
}

function signatureText(name, { kind, name: className, typeParameters, parameters = [], type }) {
  const generics = typeParameters?.map((generic) => `${generic.name}${generic.type ? ` extends ${generic.type}` : ''}`);
  const call = `${generics ? `<${generics.join(', ')}>` : ''}(${parameters.map(parameterText).join(', ')})`;
  return kind === ReflectionKind.ConstructorSignature ? `new ${className}${call}` : `${name}${call}: ${type}`;
}

/** Each form of a member, as TypeScript spells it, with the reflection that holds its comment. */
export function formsOf(member) {
  const { flags, signatures, getSignature } = member;
  const isConstructor = member.kind === ReflectionKind.Constructor;
  if (isConstructor && member.parent.flags.isAbstract && !signatures[0].parameters?.length) return [];
  const modifiers = Object.keys(MODIFIERS).flatMap((flag) => (flags[flag] ? `${MODIFIERS[flag]} ` : []));
  const name = `${modifiers.join('')}${member.name}${flags.isOptional ? '?' : ''}`;
  if (signatures) return signatures.map((signature) => ({ text: signatureText(name, signature), holder: signature }));
  const holder = getSignature ?? member;
  return [{ text: `${name}: ${holder.type}`, holder }];
}

/** A member's own comment, or else that of the one that it overrides or implements. */
export function commentOf(reflection) {
  const base = (reflection.overwrites ?? reflection.implementationOf)?.reflection;
  return reflection.comment ?? (base && commentOf(base.signatures?.[0] ?? base.getSignature ?? base));
}

class CompactContext extends MarkdownThemeContext {
  constructor(...args) {
    super(...args);
    const { body } = this.partials;
    this.partials = {
      ...this.partials,
      body: (model, options) =>
        model.kindOf(ReflectionKind.ClassOrInterface) ? this.#table(model.children ?? []) : body(model, options),
      signature: (signature) => this.#function(signature),
    };
  }

  #function(signature) {
    // The declaration of a function type has already shown its signature.
    const code = signature.name === '__type' ? [] : ['```ts', signatureText(signature.name, signature), '```', ''];
    return [...code, this.#prose(signature)].join('\n');
  }

  #table(members) {
    const cell = (text) => text.replaceAll('|', '\\|').replace(/\s+/g, ' ');
    const row = ({ text, holder }) => `| \`${cell(text)}\` | ${cell(this.#prose(holder))} |`;
    const rows = members.flatMap(formsOf).map(row);
    return rows.length > 0 ? ['| Member | Description |', '| --- | --- |', ...rows].join('\n') : '';
  }

  #prose(reflection) {
    const { parameters = [] } = reflection;
    const comment = commentOf(reflection);
    const text = (from) => (from ? this.helpers.getCommentParts(from.summary) : '');
    const notes = parameters.flatMap(({ name, comment: note }) => (note ? `\`${name}\`: ${text(note)}.` : []));
    return [text(comment), ...notes].filter(Boolean).join('\n\n');
  }
}

export class CompactTheme extends MarkdownTheme {
  getRenderContext(page) {
    return new CompactContext(this, page, this.application.options);
  }
}
