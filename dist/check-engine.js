import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require2() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// on-use:node:path
var basename, dirname, extname, isAbsolute, join, relative, resolve, sep;
var init_node_path = __esm({
  "on-use:node:path"() {
    basename = /* @__PURE__ */ (() => __require("node:path").basename)();
    dirname = /* @__PURE__ */ (() => __require("node:path").dirname)();
    extname = /* @__PURE__ */ (() => __require("node:path").extname)();
    isAbsolute = /* @__PURE__ */ (() => __require("node:path").isAbsolute)();
    join = /* @__PURE__ */ (() => __require("node:path").join)();
    relative = /* @__PURE__ */ (() => __require("node:path").relative)();
    resolve = /* @__PURE__ */ (() => __require("node:path").resolve)();
    sep = /* @__PURE__ */ (() => __require("node:path").sep)();
  }
});

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value2, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value2];
        }
        previous.push(value2);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value2, description) {
        this.defaultValue = value2;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports.Argument = Argument2;
    exports.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) result.set(group, []);
        });
        visibleItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) {
            result.set(group, []);
          }
          result.get(group).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options2, group) => {
          const optionList = options2.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line) => {
          const chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk2) => {
            const visibleWidth = this.displayWidth(chunk2);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk2);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk2.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports.Help = Help2;
    exports.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value2, description) {
        this.defaultValue = value2;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names2) {
        this.conflictsWith = this.conflictsWith.concat(names2);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        this.envVar = name;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide2 = true) {
        this.hidden = !!hide2;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value2, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value2];
        }
        previous.push(value2);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        this.helpGroupHeading = heading;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options2) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options2.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
          }
        });
        this.negativeOptions.forEach((value2, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value2, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value2);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports.Option = Option2;
    exports.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance4 = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity2 = (length - distance4) / length;
        if (similarity2 > minSimilarity) {
          if (distance4 < bestDistance) {
            bestDistance = distance4;
            similar = [candidate];
          } else if (distance4 === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports) {
    var EventEmitter = __require("node:events").EventEmitter;
    var childProcess = __require("node:child_process");
    var path = __require("node:path");
    var fs = __require("node:fs");
    var process2 = __require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option2, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write) => write(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument2(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names2) {
        names2.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option2(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value2, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value2, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config2, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config2.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine = true) {
        this._combineFlagAndOptionalValue = !!combine;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value2) {
        return this.setOptionValueWithSource(key, value2, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value2, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value2;
        } else {
          this._optionValues[key] = value2;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path.resolve(
            path.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path.basename(
              this._scriptPath,
              path.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown2) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown2));
          } else {
            return subCommand._parseCommand(operands, unknown2);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value2, previous) => {
          let parsedValue = value2;
          if (value2 !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value2}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value2,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value2 = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value2 = this.args.slice(index);
              if (declaredArg.parseArg) {
                value2 = value2.reduce((processed, v) => {
                  return myParseArg(declaredArg, v, processed);
                }, declaredArg.defaultValue);
              }
            } else if (value2 === void 0) {
              value2 = [];
            }
          } else if (index < this.args.length) {
            value2 = this.args[index];
            if (declaredArg.parseArg) {
              value2 = myParseArg(declaredArg, value2, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value2;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown2) {
        const parsed = this.parseOptions(unknown2);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed.operands);
        unknown2 = parsed.unknown;
        this.args = operands.concat(unknown2);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown2);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown2);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown2
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed.unknown.length > 0) {
            this.unknownOption(parsed.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown2);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown2);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown2);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown2);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        const operands = [];
        const unknown2 = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short2) => /^-\d$/.test(short2))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown2) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value2 = args[i++];
                if (value2 === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value2);
              } else if (option.optional) {
                let value2 = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value2 = args[i++];
                }
                this.emit(`option:${option.name()}`, value2);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown2;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown2.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown2.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown2.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown: unknown2 };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config2 = errorOptions || {};
        const exitCode = config2.exitCode || 1;
        const code = config2.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          );
          const positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag3) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag3.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag3, candidateFlags);
        }
        const message = `error: unknown option '${flag3}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path.basename(filename, path.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path2) {
        if (path2 === void 0) return this._executableDir;
        this._executableDir = path2;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text2 = helper.formatHelp(this, helper);
        if (context.hasColors) return text2;
        return this._outputConfiguration.stripColor(text2);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error2 = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error2) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error: error2, write, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position2, text2) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position2)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position2}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text2 === "function") {
            helpStr = text2({ error: context.error, command: context.command });
          } else {
            helpStr = text2;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match;
        if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match[1];
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match[1];
          if (/^\d+$/.test(match[3])) {
            debugPort = match[3];
          } else {
            debugHost = match[3];
          }
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match[1];
          debugHost = match[3];
          debugPort = match[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports.Command = Command2;
    exports.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports.program = new Command2();
    exports.createCommand = (name) => new Command2(name);
    exports.createOption = (flags, description) => new Option2(flags, description);
    exports.createArgument = (name, description) => new Argument2(name, description);
    exports.Command = Command2;
    exports.Option = Option2;
    exports.Argument = Argument2;
    exports.Help = Help2;
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
    exports.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/esm.mjs
var import_index, program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help;
var init_esm = __esm({
  "node_modules/commander/esm.mjs"() {
    import_index = __toESM(require_commander(), 1);
    ({
      program,
      createCommand,
      createArgument,
      createOption,
      CommanderError,
      InvalidArgumentError,
      InvalidOptionArgumentError,
      Command: (
        // deprecated old name
        Command
      ),
      Argument,
      Option,
      Help
    } = import_index.default);
  }
});

// on-use:node:fs/promises
var mkdir, mkdtemp, open, rm, stat;
var init_promises = __esm({
  "on-use:node:fs/promises"() {
    mkdir = /* @__PURE__ */ (() => __require("node:fs/promises").mkdir)();
    mkdtemp = /* @__PURE__ */ (() => __require("node:fs/promises").mkdtemp)();
    open = /* @__PURE__ */ (() => __require("node:fs/promises").open)();
    rm = /* @__PURE__ */ (() => __require("node:fs/promises").rm)();
    stat = /* @__PURE__ */ (() => __require("node:fs/promises").stat)();
  }
});

// on-use:node:fs
var closeSync, constants, createReadStream, existsSync, lstatSync, openSync, readSync, readdirSync, readlinkSync, realpathSync, rmSync, statSync;
var init_node_fs = __esm({
  "on-use:node:fs"() {
    closeSync = /* @__PURE__ */ (() => __require("node:fs").closeSync)();
    constants = /* @__PURE__ */ (() => __require("node:fs").constants)();
    createReadStream = /* @__PURE__ */ (() => __require("node:fs").createReadStream)();
    existsSync = /* @__PURE__ */ (() => __require("node:fs").existsSync)();
    lstatSync = /* @__PURE__ */ (() => __require("node:fs").lstatSync)();
    openSync = /* @__PURE__ */ (() => __require("node:fs").openSync)();
    readSync = /* @__PURE__ */ (() => __require("node:fs").readSync)();
    readdirSync = /* @__PURE__ */ (() => __require("node:fs").readdirSync)();
    readlinkSync = /* @__PURE__ */ (() => __require("node:fs").readlinkSync)();
    realpathSync = /* @__PURE__ */ (() => __require("node:fs").realpathSync)();
    rmSync = /* @__PURE__ */ (() => __require("node:fs").rmSync)();
    statSync = /* @__PURE__ */ (() => __require("node:fs").statSync)();
  }
});

// on-use:node:stream/promises
var init_promises2 = __esm({
  "on-use:node:stream/promises"() {
  }
});

// on-use:node:zlib
var constants2, createGunzip, createInflate, createInflateRaw, deflateSync, gunzipSync, inflateSync;
var init_node_zlib = __esm({
  "on-use:node:zlib"() {
    constants2 = /* @__PURE__ */ (() => __require("node:zlib").constants)();
    createGunzip = /* @__PURE__ */ (() => __require("node:zlib").createGunzip)();
    createInflate = /* @__PURE__ */ (() => __require("node:zlib").createInflate)();
    createInflateRaw = /* @__PURE__ */ (() => __require("node:zlib").createInflateRaw)();
    deflateSync = /* @__PURE__ */ (() => __require("node:zlib").deflateSync)();
    gunzipSync = /* @__PURE__ */ (() => __require("node:zlib").gunzipSync)();
    inflateSync = /* @__PURE__ */ (() => __require("node:zlib").inflateSync)();
  }
});

// src/errors.ts
function describeProblem({ file, line, message }) {
  if (file === void 0) return message;
  return line === void 0 ? `${file}: ${message}` : `${file}:${line}: ${message}`;
}
function messageOf(error2) {
  return error2 instanceof Error ? error2.message : String(error2);
}
function codeOf(error2) {
  return error2 instanceof Error && "code" in error2 && typeof error2.code === "string" ? error2.code : void 0;
}
var InputError;
var init_errors = __esm({
  "src/errors.ts"() {
    "use strict";
    InputError = class extends Error {
      name = "InputError";
      problems;
      constructor(problems) {
        const list = typeof problems === "string" ? [{ message: problems }] : problems;
        super(list.map(describeProblem).join("\n"));
        this.problems = list;
      }
    };
  }
});

// src/limits.ts
var KIB, MIB, LIMITS;
var init_limits = __esm({
  "src/limits.ts"() {
    "use strict";
    KIB = 1024;
    MIB = 1024 * KIB;
    LIMITS = {
      // Case files
      /** A parsed file takes about a hundred times its size in memory. */
      caseFileBytes: 16 * MIB,
      /** Parsing and merging recurse. */
      caseFileNesting: 64,
      /** Values that aliases add to a file: a few lines of them can stand for billions. */
      aliasedValues: 2e6,
      /** Files within files, and cases that extend cases. */
      importDepth: 32,
      /** Pairs of cases that `depends_on` links. Two matrices multiply, and each pair is held in memory. */
      dependencyLinks: 2e6,
      /** Imports and matrices multiply, and every case is held in memory. */
      cases: 25e4,
      /** Combinations of one matrix, before `exclude`. */
      matrixSize: 1e5,
      /** Of one value, once its variables are replaced: variables within variables multiply. */
      expandedCharacters: 16e6,
      // Running
      /** For a step with no `timeout`, as in cli-test-framework. */
      defaultTimeoutSeconds: 3600,
      /** The default for a case's stdout and stderr together; hosted runners have 14 GB of disk. */
      outputMb: 2048,
      defaultWaitSeconds: 60,
      /** From a cancellation until `after` steps, and then the teardown, are given up. All must be over in 7 s. */
      cancelledAfterSeconds: 2.5,
      cancelledTeardownSeconds: 5,
      /** From TERM to KILL in a cancelled run, which may have to stop several things in turn. */
      cancelledGraceMs: 700,
      /** Of each log of the setup, the end that goes into every failing case's zip. */
      sharedLogBytes: 8 * MIB,
      /** From a cancellation until zipping is given up: the runner ends us after 7.5 s, and the reports must be written. */
      cancelledZipSeconds: 4.5,
      /** From TERM to KILL. */
      stopGraceMs: 2e3,
      /** After KILL: a process stuck in the kernel, or another user's, may never go. */
      killWaitMs: 1e3,
      /** A helper such as `tee` ends just after its command, and is no leftover. */
      leftoverSettleMs: 100,
      /** For a process that has closed its input under a `write` to turn out dead. One that lives on costs this much. */
      brokenPipeMs: 500,
      /** For the exit status of a process that is known to be dead. */
      exitNewsMs: 1e4,
      // Checks
      /** Groups within groups in a pattern: reading and translating recurse. */
      patternNesting: 100,
      /** Characters of text that a pattern sees at once. Longer text is searched in overlapping windows. */
      patternWindowChars: 16 * MIB,
      /** Characters that neighbouring windows share: a match up to this long is found anywhere. */
      patternOverlapChars: MIB,
      /** For one pattern on one window, plus a second for each MB in it: `(a+)+$` can take years. */
      patternSeconds: 5,
      /** Output up to this size is searched for plain text without a worker thread, in a few milliseconds. */
      inlineSearchBytes: 256 * KIB,
      /** The line nearest to a missing text is sought this far into the output; it is only a hint. */
      nearestLineChars: 16 * MIB,
      /** How far into a text a prohibition tries the readings that are only guesses, of which there may be ten. */
      secondLookBytes: 16 * MIB,
      /** Stale files that a warning names, and failing matches of a glob that are reported. */
      listedFiles: 5,
      /** Characters of one line that a failure quotes. */
      evidenceChars: 200,
      /** Each worker thread takes memory, which makes every later command slower to start. */
      workerThreads: 4,
      /** A job that needs more heap than this fails alone, before the machine runs out. */
      workerHeapMb: 2048,
      // Comparisons
      /** Differences of each kind that a comparison lists. It counts them all. */
      listedDifferences: 100,
      /** Datasets or columns whose figures and plots are kept, the worst first. */
      listedNumberSets: 20,
      listedWarnings: 20,
      /** A gzip file is unpacked to disk, and both sides must fit in a hosted runner's 14 GB. */
      unpackedGzipBytes: 4096 * MIB,
      /** A CSV row, and so each cell, is held whole. A quote that is never closed would take in the rest of the file. */
      csvRowBytes: 16 * MIB,
      /** Each cell of a row costs about 50 bytes, however short it is. */
      csvColumns: 1e6,
      /** Columns with figures, examples and a plot of their own. Later ones share one set. */
      csvColumnTallies: 500,
      /** The start of a CSV file that shows its delimiter and decimal mark. */
      csvSampleRows: 200,
      csvSampleChars: 64 * KIB,
      /** Characters of one listed value or line. */
      differenceChars: 500,
      /** Lines of a diff: results.json holds them. */
      diffLines: 400,
      /** A longer line is not held in memory: it is compared exactly, with no transform or tolerance. */
      lineBytes: 4 * MIB,
      /** Named columns of text with figures of their own, and tables in one block with scales of their own. */
      textColumns: 500,
      /** A longer line of words is not taken for a table's header. */
      textHeaderChars: 64 * KIB,
      /** How far past a difference, in each file, a diff looks for the place where the two agree again. */
      lookaheadLines: 5e4,
      lookaheadChars: 16 * MIB,
      lookaheadBytes: 16 * MIB,
      /** Moved lines that a diff sorts out within one stretch of changes: the time grows with the square. */
      diffEdits: 500,
      /** `sort` holds all lines in memory. */
      sortedLines: 1e6,
      sortedChars: 64 * MIB,
      /** Of both files together, as in cli-test-framework. Past it, the similarity index is an estimate. */
      exactSimilarityBytes: MIB,
      /** Bytes that the exact index may visit, in a few seconds: at worst it takes quadratic time. */
      exactSimilarityWork: 12 * MIB,
      /** About one point for every three pixels of a plot. */
      plotPoints: 256,
      /** Of an array, read at once: two slabs stay in the processor's cache. */
      slabBytes: MIB,
      /** A slab grows to this to hold whole chunks of both files. Past it, chunks are unpacked more than once. */
      largestSlabBytes: 32 * MIB,
      /** Smaller gzip chunks are left to the library, which finds them faster. */
      hdf5SmallestInflatedBytes: 16 * 1024,
      /** A smaller dataset is read before a second thread has started. */
      hdf5ThreadedBytes: 16 * MIB,
      /** A thread that takes longer to inflate one slab has died. */
      hdf5InflateMs: 6e4,
      /** Variable-length elements read at once: their size is not known beforehand. */
      variableElements: 1024,
      /** A few rows of an image are held, at 8 bytes a pixel. */
      imageSide: 1e6,
      /** Half a minute's work, which a file of 50 KB can ask for. */
      imagePixels: 4e8,
      /** The longer side of the picture of a difference. results.json holds it: mostly a few KB, and 130 KB for noise. */
      pictureSide: 480,
      /** Images of a folder whose figures and pictures are kept. */
      listedImages: 5,
      /** Each is held whole. Real ones take a few KB. */
      npyHeaderBytes: MIB,
      netcdfHeaderBytes: 32 * MIB,
      /** The list of a zip's entries is held in memory. */
      zipEntries: 1e5,
      /** Levels of JSON or XML: reading and comparing recurse. */
      treeDepth: 500,
      /** Both JSON files are held in memory, where a value takes about 100 bytes. */
      jsonBytes: 128 * MIB,
      jsonValues: 5e6,
      /** The text between two tags is held whole. */
      xmlTextChars: 128 * MIB,
      /** What entities add to a file: a few lines of them can stand for gigabytes. */
      xmlEntityChars: 16e6,
      /** How much XML is read ahead, to find where two files agree again after an inserted element. */
      xmlReadAheadChars: 128 * KIB,
      /** How far that search looks along a list, and how often it is made: past that, the listing is long full. */
      alignmentItems: 200,
      alignmentSearches: 2e3,
      /** Paths in JSON or XML whose numbers get figures of their own; the rest share one set. */
      numberPaths: 2e3,
      /** Paths that are remembered, to suggest for an `ignore` that matches nothing. */
      suggestedPaths: 5e3,
      /** A comparison that makes no progress for this long is stuck, as a damaged file can make the HDF5 library. */
      silentComparisonSeconds: 120,
      // Reports
      /** What reports keep of a case's output. The end explains more failures than the start. */
      excerptHeadBytes: 4 * KIB,
      excerptTailBytes: 12 * KIB,
      /** Of all passes together, and of all failures. As much again is kept as short excerpts, and then only sizes. */
      wholeExcerptsChars: 16 * MIB,
      shortExcerptShare: 1 / 8,
      /** Of all failures' comparisons, and of their messages. results.json must stay within the longest string, 512 MB. */
      wholeFailuresChars: 16 * MIB,
      /** The output shown under a failure: it should fit one screen. */
      failureOutputLines: 20,
      failureLineLength: 400,
      /** A case's folder, zip and artifact name. Many Windows programs stop at paths of 260 characters. */
      folderNameBytes: 88,
      /** Each file in a zip costs time, however small it is. */
      archiveFiles: 1e4,
      /** With less room than this for files, a zip would explain nothing. */
      smallestArchiveBytes: 512,
      /** Left-out files that are named; the rest are counted. */
      leftOutListed: 50,
      /** Colour codes within one secret that masking a stream sees through: it holds this much back. */
      codesInSecretBytes: 8 * KIB,
      // History
      /** Runs remembered of each case: enough to know its spread, and few enough to follow a lasting change. */
      historyRuns: 20,
      /** The file is read whole by every run. This holds the largest suite, at about 250 bytes a case. */
      historyBytes: 64 * MIB,
      /** A case not seen for this long has been renamed or removed. */
      historyDays: 365,
      /** Writing the largest history takes a few seconds, so an older lock is that of a dead run. */
      historyLockSeconds: 30,
      /** With fewer earlier runs, nothing is known of the spread. */
      regressionRuns: 3,
      /** A busy machine can hold up any process for about this long, however short its work. */
      regressionSeconds: 1,
      // Plugins
      /** For each call into a plugin with no `timeout`: one that hangs must not hold up the run. */
      pluginSeconds: 60,
      /** The largest `timeout` of a plugin; timers overflow not far above it. */
      longestPluginSeconds: 1e6,
      /** For a teardown or a report once the run is cancelled: the runner ends us after 7.5 s. */
      cancelledPluginSeconds: 1.5,
      /** For a teardown whose turn comes after `cancelledTeardownSeconds`: enough to send a signal or remove a file. */
      overduePluginSeconds: 0.1,
      /** What a check may read as one string. */
      pluginReadBytes: 64 * MIB,
      /** A check's message goes into every report. */
      pluginMessageChars: 4e3,
      // Measuring cases
      /** Shorter attempts get too few samples to report. */
      usageLeastSeconds: 1,
      /** Early enough for an attempt of just over a second to be seen, and late enough for short ones to cost nothing. */
      usageFirstSampleMs: 500,
      /** The least pause between samples. */
      usageSampleMs: 100,
      /** The pause grows so that sampling takes no more than this share of our time. */
      usageSampleShare: 0.02,
      /** Use varies from run to run, so only this many times the declared amount is worth a warning. */
      usageExcessFactor: 1.5,
      /** A smaller excess of memory endangers no machine. */
      usageExcessMb: 100,
      /** A runtime's start may keep several cores busy for a moment. */
      usageExcessCpuSeconds: 5,
      /** Four such cases at once would exhaust the memory. */
      usageUndeclaredShare: 0.25,
      // GitHub
      /** The runner keeps this many annotations of each severity for a step. */
      annotations: 10,
      /** The runner cuts a longer message. */
      annotationLength: 4096,
      /** The runner drops a summary over 1 MiB whole, and masking secrets can lengthen it. */
      summaryBytes: 1e3 * KIB,
      /** For all uploads together: the client alone would retry each of them for about as long. */
      uploadSeconds: 90,
      /** Bytes that arrive earn back time at this rate, so that large zips on a sound line are not cut off. */
      uploadBytesPerSecond: MIB,
      /** Each upload buffers up to about 60 MB. */
      parallelUploads: 4,
      /** A cancelled step has 7.5 s, and the reports follow the uploads. */
      cancelledUploadSeconds: 5,
      /** Before the random part, which must still fit in a file name of 255 bytes. */
      artifactNameBytes: 200,
      // The HTML report
      /** Characters of output and diffs, failures first. Later cases are cut short, so that the page still opens at once. */
      reportDetailLength: 16 * MIB,
      /** Characters kept of a passing case's output, and of each text of a case that is cut short. */
      reportShortText: 500,
      // The console, CSV and editors
      /** Often enough that nobody takes a long case for a hang, and seldom enough for a log of hours. */
      signOfLifeSeconds: 60,
      /** Excel breaks the row at a longer cell. */
      csvCellLength: 32767,
      /** An editor shows it on one line. */
      gccMessageLength: 500,
      // Shards
      /** The most jobs that GitHub allows a matrix. */
      shards: 256,
      /** Cases looked at while shards are evened out. A count, for a time would differ between machines. */
      shardTradeSteps: 5e6
    };
  }
});

// src/text/format.ts
function clip(text2, length) {
  if (text2.length <= length) return text2;
  return text2.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "") + ELLIPSIS;
}
function clipStart(text2, index) {
  return ELLIPSIS + text2.slice(index).replace(/^[\udc00-\udfff]/, "");
}
function formatCount(count2) {
  return String(count2).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count2, one, many = `${one}s`) {
  return `${formatCount(count2)} ${count2 === 1 ? one : many}`;
}
function formatBytes(bytes) {
  if (bytes < 1024) return plural(bytes, "byte");
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["KB", "MB", "GB"][power - 1]}`;
}
function formatSeconds(seconds) {
  if (seconds < 60) return `${Number(seconds.toFixed(seconds < 10 ? 2 : 1))} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole % 3600 / 60)} min`;
}
function indent(text2, prefix = "  ") {
  return text2.split("\n").map((line) => line === "" ? line : prefix + line).join("\n");
}
var ELLIPSIS;
var init_format = __esm({
  "src/text/format.ts"() {
    "use strict";
    ELLIPSIS = "\u2026";
  }
});

// src/io/block-file.ts
function readAt(path, position2, length) {
  const file = new BlockFile(path);
  try {
    return file.read(Buffer.allocUnsafe(length), position2);
  } finally {
    file.close();
  }
}
function refuseSpecialFile(stats) {
  if (!stats.isFile()) throw new Error("it is a pipe, socket or device. Write its content to a file first");
}
var BlockFile;
var init_block_file = __esm({
  "src/io/block-file.ts"() {
    "use strict";
    init_node_fs();
    BlockFile = class {
      #descriptor;
      constructor(path) {
        this.#descriptor = openSync(path, "r");
      }
      /** The part of `buffer` that was filled: all of it, unless the file ends. */
      read(buffer, position2) {
        let filled = 0;
        while (filled < buffer.length) {
          const count2 = readSync(this.#descriptor, buffer, filled, buffer.length - filled, position2 + filled);
          if (count2 === 0) break;
          filled += count2;
        }
        return buffer.subarray(0, filled);
      }
      /** For bytes that must be there. */
      readAll(buffer, position2) {
        if (this.read(buffer, position2).length < buffer.length) throw new Error("it is cut short");
        return buffer;
      }
      close() {
        closeSync(this.#descriptor);
      }
    };
  }
});

// src/io/compressed.ts
function compressionOf(head) {
  const hex = head.toString("hex", 0, 8);
  return Object.entries(SIGNATURES).find(([, signature]) => new RegExp(`^${signature}`).test(hex))?.[0];
}
var SIGNATURES;
var init_compressed = __esm({
  "src/io/compressed.ts"() {
    "use strict";
    SIGNATURES = {
      gzip: "1f8b08",
      bzip2: "425a683[1-9]314159",
      xz: "fd377a585a00",
      zstd: "28b52ffd",
      lz4: "04224d18",
      zip: "504b0304",
      "7z": "377abcaf271c"
    };
  }
});

// src/io/stat.ts
function statOf(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
var init_stat = __esm({
  "src/io/stat.ts"() {
    "use strict";
    init_node_fs();
    init_errors();
  }
});

// src/io/gzip.ts
function isGzip(path) {
  return statOf(path)?.isFile() === true && compressionOf(readAt(path, 0, 8)) === "gzip";
}
function withoutGz(path) {
  return path.replace(/(?<=[^/\\])\.gz$/i, "");
}
function unpackedHead(path, length) {
  for (let size = KIB; ; size *= 2) {
    const packed = readAt(path, 0, size);
    try {
      const head = gunzipSync(packed, { finishFlush: constants2.Z_SYNC_FLUSH, maxOutputLength: 16 * MIB });
      if (head.length >= length || packed.length < size || size >= MIB) return head.subarray(0, length);
    } catch {
      return Buffer.alloc(0);
    }
  }
}
function damaged(name, cause) {
  return new Error(`${name} is gzip, but ${cause}. Write it again, or compare its bytes with \`type: binary\``);
}
async function* unpackedBlocks({ path, name }, signal) {
  const source = createReadStream(path, { highWaterMark: BLOCK_BYTES, signal });
  const gunzip = createGunzip({ chunkSize: BLOCK_BYTES });
  try {
    yield* source.on("error", (error2) => gunzip.destroy(error2)).pipe(gunzip);
  } catch (error2) {
    const code = codeOf(error2);
    if (!code?.startsWith("Z_")) throw error2;
    throw damaged(name, code === "Z_BUF_ERROR" ? "it is cut short" : `it is damaged (${messageOf(error2)})`);
  } finally {
    source.destroy();
  }
  const rest = createReadStream(path, { start: gunzip.bytesWritten, signal });
  for await (const block of rest)
    if (block.some((byte) => byte !== 0)) throw damaged(name, "other data follows its end");
}
async function unpack(file, to, how = {}) {
  const { signal, progress, limit = LIMITS.unpackedGzipBytes } = how;
  const target = await open(to, "w");
  try {
    let size = 0;
    for await (const block of unpackedBlocks(file, signal)) {
      signal?.throwIfAborted();
      size += block.length;
      if (size > limit)
        throw new Error(
          `${file.name} unpacks to more than ${formatBytes(limit)}. Unpack it in a step first, or compare its bytes with \`type: binary\``
        );
      await target.writeFile(block);
      progress?.();
    }
  } finally {
    await target.close();
  }
}
async function unpackInto(scratch2, file, how) {
  try {
    await mkdir(scratch2, { recursive: true, mode: 448 });
    const copy = join(await mkdtemp(join(scratch2, "gz-")), basename(withoutGz(file.path)));
    await unpack(file, copy, how);
    return copy;
  } catch (error2) {
    if (!/^E[A-Z]+$/.test(codeOf(error2) ?? "")) throw error2;
    throw new Error(`${file.name} cannot be unpacked: ${messageOf(error2)}. Point TMPDIR or TEMP at a folder with room`);
  }
}
var BLOCK_BYTES;
var init_gzip = __esm({
  "src/io/gzip.ts"() {
    "use strict";
    init_node_fs();
    init_promises();
    init_node_path();
    init_promises2();
    init_node_zlib();
    init_errors();
    init_limits();
    init_format();
    init_block_file();
    init_compressed();
    init_stat();
    BLOCK_BYTES = 256 * KIB;
  }
});

// on-use:node:crypto
var createHash, randomUUID;
var init_node_crypto = __esm({
  "on-use:node:crypto"() {
    createHash = /* @__PURE__ */ (() => __require("node:crypto").createHash)();
    randomUUID = /* @__PURE__ */ (() => __require("node:crypto").randomUUID)();
  }
});

// on-use:node:os
var availableParallelism, constants3, tmpdir;
var init_node_os = __esm({
  "on-use:node:os"() {
    availableParallelism = /* @__PURE__ */ (() => __require("node:os").availableParallelism)();
    constants3 = /* @__PURE__ */ (() => __require("node:os").constants)();
    tmpdir = /* @__PURE__ */ (() => __require("node:os").tmpdir)();
  }
});

// src/io/scratch.ts
function removeUnsettled() {
  for (const folder of unsettled) {
    try {
      rmSync(folder, REMOVAL);
    } catch {
    }
  }
}
async function withScratch(use) {
  const folder = resolve(tmpdir(), `cli-test-unpacked-${randomUUID()}`);
  if (!process.listeners("exit").includes(removeUnsettled)) process.on("exit", removeUnsettled);
  unsettled.add(folder);
  let isSettled = false;
  try {
    const result = await use(folder);
    isSettled = true;
    return result;
  } finally {
    if (existsSync(folder)) await rm(folder, REMOVAL).catch(() => {
    });
    if (isSettled && !existsSync(folder)) unsettled.delete(folder);
  }
}
var REMOVAL, unsettled;
var init_scratch = __esm({
  "src/io/scratch.ts"() {
    "use strict";
    init_node_crypto();
    init_node_fs();
    init_promises();
    init_node_os();
    init_node_path();
    REMOVAL = { recursive: true, force: true, maxRetries: 3 };
    unsettled = /* @__PURE__ */ new Set();
  }
});

// on-use:node:buffer
var isAscii, isUtf8;
var init_node_buffer = __esm({
  "on-use:node:buffer"() {
    isAscii = /* @__PURE__ */ (() => __require("node:buffer").isAscii)();
    isUtf8 = /* @__PURE__ */ (() => __require("node:buffer").isUtf8)();
  }
});

// src/io/encoding.ts
function wideEncoding(bytes) {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return void 0;
  if (sample.length % 2 === 1 && !WIDE_TEXT.test(String.fromCharCode(...sample))) return void 0;
  const zeros = (offset, width) => sample.filter((byte, index) => byte === 0 && index % width === offset).length / Math.floor(sample.length / width);
  if (zeros(3, 4) === 1 && zeros(2, 4) > 0.5 && zeros(0, 4) < 0.5) return "utf-32le";
  if (zeros(0, 4) === 1 && zeros(1, 4) > 0.5 && zeros(3, 4) < 0.5) return "utf-32be";
  const lean = zeros(1, 2) - zeros(0, 2);
  if (lean > 0.2) return "utf-16le";
  return lean < -0.2 ? "utf-16be" : void 0;
}
function uncutLength(bytes) {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 192);
  return lead < 0 ? bytes.length : bytes.length - tail.length + lead;
}
function detectEncoding(bytes, extent = "whole") {
  const marked2 = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked2) return { encoding: marked2[0], markBytes: marked2[1].length };
  const narrow = isUtf8(extent === "head" ? bytes.subarray(0, uncutLength(bytes)) : bytes) ? "utf-8" : "windows-1252";
  return { encoding: wideEncoding(bytes) ?? narrow, markBytes: 0 };
}
function plainName(encoding) {
  const name = encoding.toLowerCase().replace(/[^a-z0-9]/g, "");
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] ?? name : name;
}
function chooseEncoding(found, isMarked, given, declared) {
  const isWide = /^utf-(16|32)/.test(found);
  if (isMarked) return found;
  const named3 = given ?? (isWide ? found : declared);
  const width = named3 && /^utf(16|32)$/.exec(plainName(named3))?.[1];
  if (!width) return named3;
  if (found.startsWith(`utf-${width}`)) return found;
  return given === void 0 ? void 0 : `utf-${width}le`;
}
var MARKS, SAMPLE_BYTES, WIDE_TEXT, ALIASES;
var init_encoding = __esm({
  "src/io/encoding.ts"() {
    "use strict";
    init_node_buffer();
    MARKS = [
      ["utf-32le", [255, 254, 0, 0]],
      ["utf-32be", [0, 0, 254, 255]],
      ["utf-16le", [255, 254]],
      ["utf-16be", [254, 255]],
      ["utf-8", [239, 187, 191]]
    ];
    SAMPLE_BYTES = 4096;
    WIDE_TEXT = /(?:[ -~]\0(?:\0\0)?){4}[ -~]|[ -~\r]\0(?:\0\0)?\n(?:\0|$)/;
    ALIASES = {
      utf8sig: "utf8",
      u8: "utf8",
      utf: "utf8",
      cp65001: "utf8",
      u16: "utf16",
      u32: "utf32",
      latin: "latin1",
      macroman: "macintosh",
      ujis: "eucjp",
      uhc: "cp949"
    };
  }
});

// src/table.ts
function extensionsOf(item) {
  return "extensions" in item && Array.isArray(item.extensions) ? item.extensions : [];
}
function givesWay(item) {
  return "recognises" in item;
}
var Table;
var init_table = __esm({
  "src/table.ts"() {
    "use strict";
    init_node_path();
    Table = class _Table {
      #kind;
      #rows;
      constructor(kind, rows) {
        this.#kind = kind;
        this.#rows = rows;
      }
      static builtIn(kind, items) {
        return new _Table(kind, /* @__PURE__ */ new Map()).with("built in", items);
      }
      /** Throws if a name or an extension is taken. */
      with(origin, items) {
        const rows = new Map(this.#rows);
        for (const [name, item] of Object.entries(items)) {
          const holder = rows.get(name);
          if (holder && !givesWay(holder.item))
            throw new Error(`the ${this.#kind} \`${name}\` is already ${holder.origin}. Rename it`);
          rows.delete(name);
          for (const [other, row] of rows) {
            const shared = extensionsOf(row.item).find((extension) => extensionsOf(item).includes(extension));
            if (shared && !givesWay(row.item))
              throw new Error(`${shared} belongs to the ${this.#kind} \`${other}\`, which is ${row.origin}. Leave it out`);
          }
          rows.set(name, { origin, item });
        }
        return new _Table(this.#kind, rows);
      }
      get(name) {
        return this.#rows.get(name)?.item;
      }
      names() {
        return [...this.#rows.keys()];
      }
      entries() {
        return [...this.#rows].map(([name, { item }]) => [name, item]);
      }
      forFile(path) {
        return this.get(this.nameFor(path) ?? "");
      }
      /** The name of the item that claims the file's extension. */
      nameFor(path) {
        const extension = extname(path).toLowerCase();
        return this.entries().findLast(([, item]) => extensionsOf(item).includes(extension))?.[0];
      }
    };
  }
});

// src/compare/signatures.ts
var startsWith, PNG_SIGNATURE, isPng, isNpy, isZip, isClassicNetcdf;
var init_signatures = __esm({
  "src/compare/signatures.ts"() {
    "use strict";
    startsWith = (head, signature) => head.toString("latin1", 0, signature.length) === signature;
    PNG_SIGNATURE = "\x89PNG\r\n\n";
    isPng = (head) => startsWith(head, PNG_SIGNATURE);
    isNpy = (head) => startsWith(head, "\x93NUMPY");
    isZip = (head) => startsWith(head, "PK") || startsWith(head, "PK");
    isClassicNetcdf = (head) => startsWith(head, "CDF") && [1, 2, 5].includes(head[3] ?? 0);
  }
});

// src/pattern/tree.ts
function descendants(node2) {
  if ("items" in node2) return [node2, ...node2.items.flatMap(descendants)];
  return "body" in node2 ? [node2, ...descendants(node2.body)] : [node2];
}
function takesNewline({ negated, ranges, categories }) {
  const listed = ranges.some(([from, to]) => from <= NEWLINE && NEWLINE <= to) || categories.some(({ letter }) => "sDW".includes(letter));
  return listed !== negated;
}
function addWidths(a, b) {
  return { min: a.min + b.min, max: a.max + b.max, breaks: a.breaks + b.breaks };
}
function eitherWidth(a, b) {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max), breaks: Math.max(a.breaks, b.breaks) };
}
function widthOf(node2) {
  switch (node2.kind) {
    case "set":
      return { min: 1, max: 1, breaks: takesNewline(node2) ? 1 : 0 };
    case "sequence":
      return node2.items.map(widthOf).reduce(addWidths, NO_WIDTH);
    case "choice":
      return node2.items.map(widthOf).reduce(eitherWidth);
    case "group":
    case "atomic":
      return widthOf(node2.body);
    case "repeat": {
      const { min, max, breaks } = widthOf(node2.body);
      return { min: min * node2.min, max: times(max, node2.max), breaks: times(breaks, node2.max) };
    }
    case "reference":
      return node2.width;
    default:
      return NO_WIDTH;
  }
}
function totalWidth(tree, counts) {
  return descendants(tree).map((node2) => "body" in node2 && counts(node2) ? widthOf(node2.body) : NO_WIDTH).reduce(addWidths, NO_WIDTH);
}
var NEWLINE, NO_WIDTH, times, ANCHOR_CHARS, units;
var init_tree = __esm({
  "src/pattern/tree.ts"() {
    "use strict";
    NEWLINE = 10;
    NO_WIDTH = { min: 0, max: 0, breaks: 0 };
    times = (a, b) => a === 0 || b === 0 ? 0 : a * b;
    ANCHOR_CHARS = 2;
    units = (characters) => 2 * (characters + ANCHOR_CHARS);
  }
});

// src/pattern/differences.ts
function hasEmptyRound(node2) {
  if (node2.kind !== "repeat" || node2.min === node2.max) return false;
  return widthOf(node2.body).min === 0;
}
function settledAfter(node2, before) {
  switch (node2.kind) {
    case "reference":
      if (before.includes(node2.number)) return before;
      throw new Error(
        `a reference to group ${node2.number}, which may not have matched, is not supported; write the alternatives with |`
      );
    case "sequence":
      return node2.items.reduce((settled, item) => settledAfter(item, settled), before);
    case "choice":
      for (const item of node2.items) settledAfter(item, before);
      return before;
    case "group":
      return [...settledAfter(node2.body, before), node2.number];
    case "atomic":
      if (holdsEmptyRound(node2)) throw new Error(`${EMPTY_ROUND} in an atomic group or a possessive repeat`);
      return settledAfter(node2.body, before);
    case "repeat": {
      const after2 = settledAfter(node2.body, before);
      return node2.min === 0 || hasEmptyRound(node2) ? before : after2;
    }
    case "look": {
      if (node2.behind) {
        for (const part of descendants(node2)) if (part.kind === "reference") settledAfter(part, before);
      }
      const after2 = settledAfter(node2.body, before);
      return node2.negated || holdsEmptyRound(node2) || node2.behind && repeatedGroups(node2).length > 0 ? before : after2;
    }
    default:
      return before;
  }
}
function repeatedGroups(node2) {
  return descendants(node2).flatMap((part) => part.kind === "repeat" && part.max > 1 ? groupsIn(part) : []);
}
function requireSameVerdict(tree) {
  settledAfter(tree, []);
}
function requireSameGroups(tree) {
  requireSameVerdict(tree);
  if (holdsEmptyRound(tree)) throw new Error(`${EMPTY_ROUND} where the matched text is used`);
  const all = groupsIn(tree);
  for (const node2 of descendants(tree)) {
    const repeated = node2.kind === "repeat" && node2.max > 1;
    if (!repeated && !(node2.kind === "look" && node2.behind)) continue;
    const inside = groupsIn(node2);
    const outside = all.filter((group) => !inside.includes(group));
    const settled = settledAfter(repeated ? node2.body : node2, outside);
    const unsure = inside.find((group) => !settled.includes(group));
    if (unsure !== void 0)
      throw new Error(`group ${unsure} is repeated in a way that is not supported; use (?:...)`);
  }
}
function flagsFor(tree) {
  const parts = descendants(tree);
  if (!parts.some((part) => part.kind === "reference" && part.folding !== "none")) return "u";
  const narrow = (part) => "folding" in part && part.folding !== "unicode" || part.kind === "boundary" && part.ascii;
  if (parts.some(narrow)) throw new Error("a reference can ignore case only under a leading (?i), without (?a)");
  return "iu";
}
var holdsEmptyRound, EMPTY_ROUND, groupsIn;
var init_differences = __esm({
  "src/pattern/differences.ts"() {
    "use strict";
    init_tree();
    holdsEmptyRound = (node2) => descendants(node2).some(hasEmptyRound);
    EMPTY_ROUND = "a repeated part that can match nothing, as in (a*)*, is not supported";
    groupsIn = (node2) => descendants(node2).flatMap((part) => part.kind === "group" ? [part.number] : []);
  }
});

// src/pattern/characters.ts
function readHex(scanner, letter, digits) {
  const hex = scanner.take(new RegExp(`[\\da-fA-F]{${digits}}`, "y"));
  if (!hex) scanner.fail(`\\${letter} needs ${digits} hexadecimal digits; write \\\\ for a backslash`);
  const value2 = Number.parseInt(hex[0], 16);
  return value2 <= 1114111 ? value2 : scanner.fail(`\\${letter}${hex[0]} is not a character`);
}
function readEscape(scanner, ascii) {
  const octal = scanner.take(/[0-7]{1,3}/y)?.[0];
  if (octal !== void 0) {
    const value2 = Number.parseInt(octal, 8);
    return value2 <= 255 ? value2 : scanner.fail(`\\${octal} is past \\377`);
  }
  const letter = scanner.next("a backslash ends the pattern; write \\\\ for a backslash");
  if ("dDsSwW".includes(letter)) return { letter, ascii };
  const digits = HEX_DIGITS[letter];
  if (digits !== void 0) return readHex(scanner, letter, digits);
  if (letter === "N") scanner.fail("\\N{name} is not supported; write the character itself, or \\uXXXX");
  if (!/[a-zA-Z\d]/.test(letter)) return codePoint(letter);
  return CONTROLS[letter] ?? scanner.fail(`\\${letter} is not a known escape; write \\\\ for a backslash`);
}
function membersOf(member) {
  return typeof member === "number" ? { ranges: [[member, member]], categories: [] } : { ranges: [], categories: [member] };
}
function readClass(scanner, ascii) {
  const readMember = () => scanner.eat("\\") ? readEscape(scanner, ascii) : codePoint(scanner.next("[ is not closed; write \\[ for a bracket"));
  const negated = scanner.eat("^");
  const ranges = [];
  const categories = [];
  do {
    const from = readMember();
    if (!scanner.sees("-]") && scanner.eat("-")) {
      const to = readMember();
      if (typeof from !== "number" || typeof to !== "number" || from > to) {
        scanner.fail("a range must run from one character up to another; write \\- for a hyphen");
      }
      ranges.push([from, to]);
    } else if (typeof from === "number") ranges.push([from, from]);
    else categories.push(from);
  } while (!scanner.eat("]"));
  return { negated, ranges, categories };
}
var CONTROLS, HEX_DIGITS, codePoint;
var init_characters = __esm({
  "src/pattern/characters.ts"() {
    "use strict";
    CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
    HEX_DIGITS = { x: 2, u: 4, U: 8 };
    codePoint = (character2) => character2.codePointAt(0) ?? 0;
  }
});

// src/pattern/fold.ts
function familiesUpTo(last) {
  const byCapital = /* @__PURE__ */ new Map();
  for (let code = 0; code <= last; code++) {
    const character2 = String.fromCodePoint(code);
    if (!new RegExp("\\p{Changes_When_Casemapped}", "u").test(character2)) continue;
    const capital = String.fromCodePoint(codePoint(character2.toLowerCase())).toUpperCase();
    byCapital.set(capital, [...byCapital.get(capital) ?? [], code]);
  }
  return [...byCapital.values()];
}
function withOtherCases(ranges, folding) {
  families[folding] ??= familiesUpTo(folding === "ascii" ? 127 : LAST_CASED);
  const listed = (code) => ranges.some(([from, to]) => from <= code && code <= to);
  const others = families[folding].filter((family) => family.some(listed)).flat();
  return [...ranges, ...others.filter((code) => !listed(code)).map((code) => [code, code])];
}
var LAST_CASED, families;
var init_fold = __esm({
  "src/pattern/fold.ts"() {
    "use strict";
    init_characters();
    LAST_CASED = 131071;
    families = { none: [] };
  }
});

// src/pattern/emit.ts
function categoryMembers({ letter, ascii }) {
  return (ascii ? ASCII_MEMBERS : UNICODE_MEMBERS)[letter.toLowerCase()] ?? "";
}
function character(code) {
  const plain = String.fromCodePoint(code);
  return /\w/.test(plain) ? plain : `\\u{${code.toString(16)}}`;
}
function emitSet({ negated, ranges, categories, folding }) {
  const isComplement = ({ letter }) => "DSW".includes(letter);
  const listed = [
    ...withOtherCases(ranges, folding).map(([from, to]) => character(from) + (from === to ? "" : `-${character(to)}`)),
    ...categories.filter((category) => !isComplement(category)).map(categoryMembers)
  ].join("");
  const complements = categories.filter(isComplement).map(categoryMembers);
  if (complements.length === 0) return `[${negated ? "^" : ""}${listed}]`;
  const parts = [...complements.map((members2) => `[^${members2}]`), ...listed === "" ? [] : [`[${listed}]`]];
  const none = `(?!${parts.join("|")})`;
  if (negated) return `(?:${none}${ANY})`;
  return parts.length === 1 ? parts.join("") : `(?:(?!${none})${ANY})`;
}
function emitBoundary(negated, ascii) {
  const word = `[${categoryMembers({ letter: "w", ascii })}]`;
  const [afterWord, afterOther] = negated ? ["=", "!"] : ["!", "="];
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}
function emit(tree) {
  let atomicGroups = 0;
  function write(node2, backwards) {
    switch (node2.kind) {
      case "set":
        return emitSet(node2);
      case "anchor":
        return ANCHORS[node2.at];
      case "boundary":
        return emitBoundary(node2.negated, node2.ascii);
      case "sequence":
        return node2.items.map((item) => write(item, backwards)).join("");
      case "choice":
        return `(?:${node2.items.map((item) => write(item, backwards)).join("|")})`;
      case "group":
        return `(?<g${node2.number}>${write(node2.body, backwards)})`;
      case "reference":
        return `\\k<g${node2.number}>`;
      case "look":
        return `(?${node2.behind ? "<" : ""}${node2.negated ? "!" : "="}${write(node2.body, node2.behind)})`;
      case "repeat": {
        const max = node2.max === Infinity ? "" : node2.max;
        return `(?:${write(node2.body, backwards)}){${node2.min},${max}}${node2.lazy ? "?" : ""}`;
      }
      case "atomic": {
        if (backwards) return write(node2.body, backwards);
        const name = `a${++atomicGroups}`;
        return `(?=(?<${name}>${write(node2.body, backwards)}))\\k<${name}>`;
      }
    }
  }
  return (widthOf(tree).min === 0 ? `(?:^|(?<=${ANY}))` : "") + write(tree, false);
}
var ANY, ANCHORS, ASCII_MEMBERS, UNICODE_MEMBERS;
var init_emit = __esm({
  "src/pattern/emit.ts"() {
    "use strict";
    init_fold();
    init_tree();
    ANY = "[\\s\\S]";
    ANCHORS = {
      start: "^",
      end: "$",
      lineStart: "(?<=^|\\n)",
      lineEnd: "(?=\\n|$)",
      finalLineEnd: "(?=\\n?$)"
    };
    ASCII_MEMBERS = { d: "0-9", s: " \\t-\\r", w: "a-zA-Z0-9_" };
    UNICODE_MEMBERS = {
      d: "\\p{Nd}",
      s: "\\p{White_Space}\\x1c-\\x1f",
      w: "\\p{L}\\p{N}_"
    };
  }
});

// src/pattern/scanner.ts
var Scanner;
var init_scanner = __esm({
  "src/pattern/scanner.ts"() {
    "use strict";
    Scanner = class {
      #source;
      #index = 0;
      constructor(source) {
        this.#source = source;
      }
      get done() {
        return this.#index >= this.#source.length;
      }
      sees(text2) {
        return this.#source.startsWith(text2, this.#index);
      }
      eat(text2) {
        const seen = this.sees(text2);
        if (seen) this.#index += text2.length;
        return seen;
      }
      /** Takes what a sticky expression matches here. */
      take(expression) {
        expression.lastIndex = this.#index;
        const match = expression.exec(this.#source);
        if (match) this.#index += match[0].length;
        return match;
      }
      /** The next character, or `reason` as an error at the end of the source. */
      next(reason) {
        return this.take(/./suy)?.[0] ?? this.fail(reason);
      }
      fail(reason) {
        throw new Error(`${reason} (near character ${Math.max(1, this.#index)})`);
      }
    };
  }
});

// src/pattern/parse.ts
function foldingOf(flags) {
  if (!flags.includes("i")) return "none";
  return flags.includes("a") ? "ascii" : "unicode";
}
function parsePattern(source) {
  return new Parser(source).parse();
}
var REPEATS, Parser;
var init_parse = __esm({
  "src/pattern/parse.ts"() {
    "use strict";
    init_limits();
    init_characters();
    init_scanner();
    init_tree();
    REPEATS = {
      "*": [0, Infinity],
      "+": [1, Infinity],
      "?": [0, 1]
    };
    Parser = class {
      #scanner;
      #groupNumbers = /* @__PURE__ */ new Map();
      #closedGroups = /* @__PURE__ */ new Map();
      #groupCount = 0;
      #depth = 0;
      constructor(source) {
        this.#scanner = new Scanner(source);
      }
      parse() {
        let flags = "";
        for (; ; ) {
          this.#skipComments(flags);
          const leading = this.#scanner.take(/\(\?([aimsux]+)\)/y);
          if (!leading) break;
          flags += leading[1];
        }
        const tree = this.#choice(this.#withFlags("", flags, ""));
        if (this.#scanner.eat(")")) this.#scanner.fail(") closes no group; write \\) for a parenthesis");
        return { tree, groupCount: this.#groupCount, groupNumbers: this.#groupNumbers };
      }
      #withFlags(flags, on2, off) {
        if (on2.includes("a") && on2.includes("u") || [...off].some((flag3) => on2.includes(flag3))) {
          this.#scanner.fail("the flags contradict each other");
        }
        const dropped = on2.includes("u") ? `${off}a` : off;
        return [...flags, ...on2].filter((flag3) => !dropped.includes(flag3)).join("");
      }
      #skipComments(flags) {
        const verbose = flags.includes("x");
        while (this.#scanner.take(/\(\?#(\\.|[^\\)])*\)/sy) || verbose && this.#scanner.take(/[ \t-\r]+|#(\\.|[^\\\n])*/sy)) ;
      }
      #choice(flags) {
        const first = this.#sequence(flags);
        const items = [first];
        while (this.#scanner.eat("|")) items.push(this.#sequence(flags));
        return items.length === 1 ? first : { kind: "choice", items };
      }
      #sequence(flags) {
        const scanner = this.#scanner;
        const items = [];
        let repeatable2 = false;
        for (this.#skipComments(flags); !scanner.done && !scanner.sees("|") && !scanner.sees(")"); this.#skipComments(flags)) {
          const bounds = this.#bounds();
          if (bounds) {
            const body = items.pop();
            if (!body || !repeatable2) scanner.fail("there is nothing to repeat; put \\ before a plain *, +, ? or {");
            items.push(this.#repeat(body, ...bounds));
            repeatable2 = false;
          } else {
            const atom = this.#atom(flags);
            items.push(atom);
            repeatable2 = atom.kind !== "anchor" && atom.kind !== "boundary";
          }
        }
        return { kind: "sequence", items };
      }
      #bounds() {
        const match = this.#scanner.take(/[*+?]|\{(?!\})(\d*)(?:,(\d*))?\}/y);
        if (!match) return void 0;
        const [whole, min = "", max = min] = match;
        const bounds = REPEATS[whole] ?? [Number(min), max === "" ? Infinity : Number(max)];
        if (bounds[0] > bounds[1]) this.#scanner.fail(`${whole} has its larger number first`);
        if (Math.max(Number(min), Number(max)) >= 2 ** 31) this.#scanner.fail(`${whole} repeats too often`);
        return bounds;
      }
      #repeat(body, min, max) {
        if (!this.#scanner.eat("+")) return { kind: "repeat", min, max, lazy: this.#scanner.eat("?"), body };
        const round = body.kind === "set" ? body : { kind: "atomic", body };
        return { kind: "atomic", body: { kind: "repeat", min, max, lazy: false, body: round } };
      }
      #atom(flags) {
        const scanner = this.#scanner;
        const ascii = flags.includes("a");
        const set = { kind: "set", negated: false, ranges: [], categories: [], folding: foldingOf(flags) };
        const character2 = scanner.next("the pattern ends too early");
        switch (character2) {
          case "(":
            return this.#group(flags);
          case "[":
            return { ...set, ...readClass(scanner, ascii) };
          case ".":
            return { ...set, negated: true, ...flags.includes("s") ? {} : membersOf(NEWLINE) };
          case "^":
            return { kind: "anchor", at: flags.includes("m") ? "lineStart" : "start" };
          case "$":
            return { kind: "anchor", at: flags.includes("m") ? "lineEnd" : "finalLineEnd" };
          case "\\":
            return this.#specialEscape(flags) ?? { ...set, ...membersOf(readEscape(scanner, ascii)) };
          default:
            return { ...set, ...membersOf(codePoint(character2)) };
        }
      }
      #specialEscape(flags) {
        if (this.#scanner.eat("A")) return { kind: "anchor", at: "start" };
        if (this.#scanner.take(/[Zz]/y)) return { kind: "anchor", at: "end" };
        const boundary = this.#scanner.take(/[bB]/y);
        if (boundary) return { kind: "boundary", negated: boundary[0] === "B", ascii: flags.includes("a") };
        const reference2 = this.#scanner.take(/(?![0-7]{3})[1-9]\d?|k<([^>]*)>/y);
        return reference2 ? this.#reference(reference2[1] ?? Number(reference2[0]), flags) : void 0;
      }
      #reference(group, flags) {
        const number4 = typeof group === "number" ? group : this.#groupNumbers.get(group) ?? 0;
        const width = this.#closedGroups.get(number4) ?? this.#scanner.fail(`no group ${group} ends before the reference to it`);
        return { kind: "reference", number: number4, width, folding: foldingOf(flags) };
      }
      #group(flags) {
        const scanner = this.#scanner;
        if (!scanner.eat("?")) return this.#capture(flags);
        if (scanner.eat(">")) return { kind: "atomic", body: this.#body(flags) };
        const look = scanner.take(/(<?)([=!])/y);
        if (look) return this.#look(look[1] === "<", look[2] === "!", flags);
        const name = scanner.take(/P?<([^>]*)>/y)?.[1];
        if (name !== void 0) return this.#capture(flags, name);
        const referred = scanner.take(/P=([^)]*)\)/y)?.[1];
        if (referred !== void 0) return this.#reference(referred, flags);
        const scoped = scanner.take(/([aimsux]*)(?:-([imsx]+))?:/y);
        if (scoped) return this.#body(this.#withFlags(flags, scoped[1] ?? "", scoped[2] ?? ""));
        if (scanner.take(/[aimsux]+\)/y)) scanner.fail("flags must come first; write (?i:...) for a part of the pattern");
        if (scanner.sees("(")) scanner.fail("conditional groups are not supported; write the alternatives with |");
        return scanner.fail("(? starts no known kind of group");
      }
      #look(behind, negated, flags) {
        const body = this.#body(flags);
        const { min, max } = widthOf(body);
        if (behind && min !== max) this.#scanner.fail("a look-behind must have a fixed length");
        return { kind: "look", behind, negated, body };
      }
      #capture(flags, name) {
        const number4 = ++this.#groupCount;
        if (name !== void 0) {
          if (!new RegExp("^[\\p{XIDS}_]\\p{XIDC}*$", "u").test(name)) this.#scanner.fail(`"${name}" cannot name a group`);
          if (this.#groupNumbers.has(name)) this.#scanner.fail(`two groups are named ${name}`);
          this.#groupNumbers.set(name, number4);
        }
        const body = this.#body(flags);
        this.#closedGroups.set(number4, widthOf(body));
        return { kind: "group", number: number4, body };
      }
      #body(flags) {
        if (++this.#depth > LIMITS.patternNesting)
          this.#scanner.fail(`groups nest more than ${LIMITS.patternNesting} deep`);
        const body = this.#choice(flags);
        if (!this.#scanner.eat(")")) this.#scanner.fail("( is not closed; write \\( for a parenthesis");
        this.#depth--;
        return body;
      }
    };
  }
});

// src/pattern/trim.ts
function trimEnd(node2, end) {
  switch (node2.kind) {
    case "repeat":
      if (node2.min === 0) return { kind: "sequence", items: [] };
      return node2.min === 1 ? trimEnd(node2.body, end) : { ...node2, max: node2.min };
    case "group":
      return trimEnd(node2.body, end);
    case "choice":
      return { kind: "choice", items: node2.items.map((item) => trimEnd(item, end)) };
    case "sequence": {
      const items = [...node2.items];
      const take = () => end === "front" ? items.shift() : items.pop();
      for (let outer = take(); outer; outer = take()) {
        const rest = trimEnd(outer, end);
        if (rest.kind === "sequence" && rest.items.length === 0) continue;
        return { kind: "sequence", items: end === "front" ? [rest, ...items] : [...items, rest] };
      }
      return { kind: "sequence", items };
    }
    default:
      return node2;
  }
}
function trimForSearch(tree) {
  if (descendants(tree).some(({ kind }) => kind === "reference")) return tree;
  return trimEnd(trimEnd(tree, "front"), "back");
}
var init_trim = __esm({
  "src/pattern/trim.ts"() {
    "use strict";
    init_tree();
  }
});

// src/pattern/compile.ts
function searchTree(source) {
  const { tree } = parsePattern(source);
  requireSameVerdict(tree);
  return trimForSearch(tree);
}
function toRegExp(tree, suffix = "", flags = "") {
  const source = emit(tree) + suffix;
  const allFlags = flagsFor(tree) + flags;
  try {
    return new RegExp(source, allFlags);
  } catch (cause) {
    throw new Error("the pattern is too large", { cause });
  }
}
function compilePattern(source) {
  return toRegExp(searchTree(source));
}
function compileCapturing(source) {
  const { tree, groupCount, groupNumbers } = parsePattern(source);
  requireSameGroups(tree);
  return {
    regex: toRegExp(tree),
    groupCount,
    groupNames: [...groupNumbers.keys()],
    group: (match, group) => group === 0 ? match[0] : match.groups?.[`g${typeof group === "string" ? groupNumbers.get(group) : group}`]
  };
}
var atEveryLine;
var init_compile = __esm({
  "src/pattern/compile.ts"() {
    "use strict";
    init_differences();
    init_emit();
    init_parse();
    init_trim();
    atEveryLine = (source) => `(?m)${source}`;
  }
});

// src/text/printable.ts
function controlPicture(char) {
  return String.fromCharCode(CONTROL_PICTURES + char.charCodeAt(0));
}
function codePointName(char) {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
function printable(text2) {
  return text2.replace(TERMINAL_CODES, "").replace(/\r\n?/g, "\n").replace(UNPRINTABLE, (char) => char < " " ? controlPicture(char) : "\uFFFD");
}
var TERMINAL_CODES, UNPRINTABLE, CONTROL_PICTURES;
var init_printable = __esm({
  "src/text/printable.ts"() {
    "use strict";
    TERMINAL_CODES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[()][0-9A-Z])/g;
    UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;
    CONTROL_PICTURES = 9216;
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start2 = j * 32;
      var vlen = Math.min(32, m - start2) + start2;
      for (var k = start2; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start2; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance4 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance4;
    var closest = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance4(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest;
  }
});

// src/text/nearest.ts
function nearest(word, candidates, count2 = 1) {
  const wanted = word.toLowerCase();
  const score = (candidate) => {
    const lower = candidate.toLowerCase();
    const edits = (0, import_fastest_levenshtein.distance)(wanted, lower) / Math.max(wanted.length, lower.length, 1);
    const isSlip = lower.includes(wanted) || wanted.includes(lower) || lettersOf(lower) === lettersOf(wanted);
    return isSlip ? edits / 2 : edits;
  };
  return [...new Set(candidates)].map((candidate) => ({ candidate, score: score(candidate) })).sort((a, b) => a.score - b.score).slice(0, count2).map(({ candidate }) => candidate);
}
function didYouMean(word, candidates) {
  const [near] = nearest(word, candidates);
  return near === void 0 ? "" : `: did you mean "${near}"?`;
}
var import_fastest_levenshtein, lettersOf;
var init_nearest = __esm({
  "src/text/nearest.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_mod(), 1);
    lettersOf = (word) => [...word].sort().join("");
  }
});

// src/transform/replace.ts
function reference(name, { groupCount, groupNames }) {
  const group = /^\d+$/.test(name) ? Number(name) : name;
  if (typeof group === "number" ? group <= groupCount : groupNames.includes(group)) return { group };
  const hint = typeof group === "string" ? didYouMean(group, groupNames) : "";
  throw new Error(`\`with\` names the group ${name}, which the pattern does not have${hint}`);
}
function parseTemplate(template, pattern) {
  return [...template.matchAll(ESCAPE)].map(([whole, name, octal, number4, letter]) => {
    const group = name ?? number4;
    if (group !== void 0) return reference(group, pattern);
    if (octal !== void 0) return String.fromCharCode(Number.parseInt(octal, 8));
    if (letter === void 0) return whole;
    const known = LETTERS[letter];
    if (known === void 0 && /^[a-z]?$/i.test(letter)) {
      throw new Error(`\`with\` holds ${whole}, which means nothing. Write \\\\ for a backslash`);
    }
    return known ?? whole;
  });
}
function compileReplacement(source, template) {
  const pattern = compileCapturing(source);
  const parts = parseTemplate(template, pattern);
  const everywhere = new RegExp(pattern.regex, `${pattern.regex.flags}g`);
  if (parts.every((part) => typeof part === "string")) {
    const fixed = parts.join("");
    return (text2) => text2.replace(everywhere, () => fixed);
  }
  return (text2) => {
    let [result, copied] = ["", 0];
    for (const match of text2.matchAll(everywhere)) {
      result += text2.slice(copied, match.index);
      for (const part of parts) result += typeof part === "string" ? part : pattern.group(match, part.group) ?? "";
      copied = match.index + match[0].length;
    }
    return result + text2.slice(copied);
  };
}
var ESCAPE, LETTERS;
var init_replace = __esm({
  "src/transform/replace.ts"() {
    "use strict";
    init_compile();
    init_nearest();
    ESCAPE = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-3][0-7]{2})|(\d\d?)|(.?))|[^\\]+/gs;
    LETTERS = {
      a: "\x07",
      b: "\b",
      f: "\f",
      n: "\n",
      r: "\r",
      t: "	",
      v: "\v",
      "\\": "\\"
    };
  }
});

// src/transform/timestamps.ts
function maskTimestamps(text2) {
  return text2.replace(TIMESTAMP, "<timestamp>");
}
var MONTH, WEEKDAY, DAY, MONTH_NUMBER, YEAR, ZONE, MINUTE, SECOND, HALF, TIME, DATES, FORMS, TIMESTAMP;
var init_timestamps = __esm({
  "src/transform/timestamps.ts"() {
    "use strict";
    MONTH = "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)";
    WEEKDAY = "(?:(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?,? +)?";
    DAY = "(?:[12]\\d|3[01]|0?[1-9])";
    MONTH_NUMBER = "(?:1[0-2]|0?[1-9])";
    YEAR = "(?:19|2\\d)\\d\\d";
    ZONE = "(?:Z| ?[+-](?:0\\d|1[0-4]):?(?:00|30|45)| (?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BIJK]ST|AE[SD]T))?";
    MINUTE = "(?:[01]?\\d|2[0-3]):[0-5]\\d";
    SECOND = ":(?:[0-5]\\d|60)(?:\\.\\d{1,9}|,\\d{3}(?![\\d.]))?";
    HALF = "(?: ?[AP]M)?";
    TIME = `${MINUTE}${SECOND}${HALF}${ZONE}`;
    DATES = [
      `${YEAR}-${MONTH_NUMBER}-${DAY}`,
      `${YEAR}/${MONTH_NUMBER}/${DAY}`,
      `${DAY}/${DAY}/${YEAR}`,
      `${DAY}\\.${MONTH_NUMBER}\\.${YEAR}`,
      `${DAY}[ /-]${MONTH}[ /-]${YEAR}`,
      `${MONTH} +${DAY},? ${YEAR}`
    ];
    FORMS = [
      `${WEEKDAY}(?:${DATES.join("|")})(?:(?:[T:_]|,? +)${MINUTE}(?:${SECOND})?${HALF}${ZONE})?`,
      // As `date` and syslog write it.
      `${WEEKDAY}${MONTH} +${DAY} ${TIME}(?: ${YEAR})?`,
      `${YEAR}[01]\\d[0-3]\\dT\\d{6}(?:\\.\\d{1,9})?${ZONE}`,
      // Not a part of a longer chain, such as a hardware address.
      `(?<!\\b[\\da-fA-F]{2}:)${TIME}(?!:\\w)`
    ];
    TIMESTAMP = new RegExp(`(?<![A-Za-z\\d]|\\d\\.)(?:${FORMS.join("|")})(?![A-Za-z\\d]|\\.\\d)`, "g");
  }
});

// src/transform/apply.ts
function* edit(lines, change) {
  for (const { number: number4, text: text2, end } of lines) {
    const changed = change(text2);
    if (!changed.includes("\n")) yield { number: number4, text: changed, end };
    else {
      const parts = changed.split("\n");
      yield* parts.map((part, index) => ({ number: number4, text: part, end: index < parts.length - 1 ? end || "\n" : end }));
    }
  }
}
function* ended(lines) {
  for (const line of lines) yield line.end === "" ? { ...line, end: "\n" } : line;
}
function* keep(lines, wanted, onNone) {
  let [hadLines, keptLines] = [false, false];
  for (const line of lines) {
    hadLines = true;
    if (!wanted(line.text)) continue;
    keptLines = true;
    yield line;
  }
  if (!keptLines) onNone(hadLines);
}
function matching(lines, source, isWanted, emptied) {
  const pattern = compilePattern(source);
  const reason = isWanted ? `\`include\` "${source}" matches no line` : `\`exclude\` "${source}" matches every line`;
  return keep(
    lines,
    (text2) => pattern.test(text2) === isWanted,
    (hadLines) => hadLines && emptied(reason)
  );
}
function inStretch({ start: start2, stop }) {
  const [opens, closes] = [start2, stop].map((source) => source === void 0 ? void 0 : compilePattern(source));
  let isInside2 = !opens;
  return (text2) => {
    const wasInside = isInside2;
    isInside2 = wasInside ? !closes?.test(text2) : opens?.test(text2) ?? false;
    return wasInside || isInside2;
  };
}
function between(lines, stretch2, emptied) {
  const { start: start2 } = stretch2;
  const reason = `${NO_START}, "${start2}", matches no line`;
  return keep(lines, inStretch(stretch2), () => start2 !== void 0 && emptied(reason));
}
function drop(lines, stretch2, emptied) {
  const isDropped = inStretch(stretch2);
  return keep(
    lines,
    (text2) => !isDropped(text2),
    (hadLines) => hadLines && emptied("`drop` covers every line")
  );
}
function* sorted(lines) {
  const all = [];
  let chars = 0;
  for (const line of lines) {
    chars += line.text.length;
    if (all.push(line) > LIMITS.sortedLines || chars > LIMITS.sortedChars) {
      const most = `${formatCount(LIMITS.sortedLines)} lines and ${formatBytes(LIMITS.sortedChars)}`;
      throw new Error(
        `\`sort\` takes at most ${most}. Put \`include\` or \`between\` before it, or sort the file first`
      );
    }
  }
  yield* all.sort((a, b) => order(a.text, b.text) || order(a.end, b.end));
}
function applyOne(lines, transform2, emptied) {
  if (transform2 === "sort") return sorted(ended(lines));
  if (transform2 === "trim") return edit(ended(lines), (text2) => text2.trim());
  if (transform2 === "strip_ansi") return edit(lines, (text2) => text2.replace(TERMINAL_CODES, ""));
  if (transform2 === "mask_timestamps") return edit(lines, maskTimestamps);
  if ("replace" in transform2) return edit(lines, compileReplacement(transform2.replace.pattern, transform2.replace.with));
  if ("include" in transform2) return matching(lines, transform2.include, true, emptied);
  if ("exclude" in transform2) return matching(lines, transform2.exclude, false, emptied);
  if ("drop" in transform2) return drop(lines, transform2.drop, emptied);
  return between(lines, transform2.between, emptied);
}
function transformLines(lines, transforms, emptied) {
  return transforms.reduce((input, transform2) => applyOne(input, transform2, emptied), lines);
}
var NO_START, neverStarted, order;
var init_apply = __esm({
  "src/transform/apply.ts"() {
    "use strict";
    init_limits();
    init_compile();
    init_format();
    init_printable();
    init_replace();
    init_timestamps();
    NO_START = "the `start` of `between`";
    neverStarted = (reason) => reason.startsWith(NO_START);
    order = (a, b) => a < b ? -1 : Number(a > b);
  }
});

// on-use:./iconv-lite.cjs
var require_iconv_lite = __commonJS({
  "on-use:./iconv-lite.cjs"(exports, module) {
    module.exports = __require("./iconv-lite.cjs");
  }
});

// src/io/charsets.ts
function showStrayBytes(text2) {
  return text2.replace(STRAY, (char) => `\\x${((char.codePointAt(0) ?? 0) - STRAY_BASE).toString(16).toUpperCase()}`);
}
function decodeUtf8(block) {
  if (isUtf8(block)) return block;
  return block.toString("latin1").replace(
    SEQUENCES,
    (bytes, valid) => valid ? Buffer.from(bytes, "latin1").toString() : stray(bytes.charCodeAt(0))
  );
}
function isMostlyUtf8(block) {
  if (isUtf8(block)) return true;
  let balance = 0;
  for (const [bytes, valid] of block.toString("latin1").matchAll(SEQUENCES)) balance += valid ? bytes.length / 2 : -1;
  return balance >= 0;
}
function decodeWindows1252(block) {
  return block.toString("latin1").replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 128));
}
function decodeMixed(latin12) {
  return latin12.replace(SEQUENCES, (bytes, valid) => {
    const block = Buffer.from(bytes, "latin1");
    return valid ? block.toString() : decodeWindows1252(block);
  });
}
function guessingDecoder() {
  let chosen2;
  return (block, isLast) => {
    if (!chosen2 && isAscii(block)) return block;
    chosen2 ??= isMostlyUtf8(block) ? decodeUtf8 : decodeWindows1252;
    return chosen2(block, isLast);
  };
}
async function decoderFactory(name) {
  if (name === "utf8") return () => decodeUtf8;
  if (name === "utf16le" || name === "utf16be") {
    return () => {
      const decoder = new TextDecoder(`utf-16${name.slice(-2)}`, { fatal: true, ignoreBOM: true });
      return (block, isLast) => decoder.decode(block, { stream: !isLast });
    };
  }
  const { default: iconv } = await Promise.resolve().then(() => __toESM(require_iconv_lite(), 1));
  if (NOT_CHARSETS.test(name) || !iconv.encodingExists(name)) return void 0;
  const create = () => iconv.getDecoder(name, { stripBOM: false });
  const bytes = Array.from({ length: 256 }, (_, byte) => Buffer.of(byte));
  if (bytes.every((byte) => create().write(byte).length === 1)) {
    return () => (block) => create().write(block).replace(/\ufffd/g, (_, index) => stray(block.readUInt8(index)));
  }
  return () => {
    const decoder = create();
    let length = 0;
    return (block, isLast) => {
      length += block.length;
      const text2 = decoder.write(block) + (isLast ? decoder.end() ?? "" : "");
      const isCut = isLast && name.startsWith("utf32") && length % 4 !== 0;
      if (isCut || /[\ufffd\p{Cs}]/u.test(text2)) throw new Error("bytes that are no character");
      return text2;
    };
  };
}
var STRAY_BASE, STRAY, stray, SEQUENCES, WINDOWS_1252, NOT_CHARSETS;
var init_charsets = __esm({
  "src/io/charsets.ts"() {
    "use strict";
    init_node_buffer();
    STRAY_BASE = 1113600;
    STRAY = /[\u{10fe00}-\u{10feff}]/gu;
    stray = (byte) => String.fromCodePoint(STRAY_BASE + byte);
    SEQUENCES = /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]){1,1000})|[\x80-\xff]/g;
    WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
    NOT_CHARSETS = /^(base64|hex|utf7|utf7imap|unicode11utf7|cesu8)$/;
  }
});

// src/io/text-source.ts
function sourceOf(pieces2) {
  return {
    *bytes(reused) {
      for (const piece of pieces2(reused)) yield typeof piece === "string" ? Buffer.from(piece) : piece;
    },
    *strings() {
      for (const piece of pieces2(Buffer.allocUnsafe(BLOCK_BYTES2))) yield piece.toString();
    }
  };
}
function wholeLength(block) {
  return block.at(-1) === CR ? block.length - 1 : uncutLength(block);
}
function* decodeFile(path, start2, decode2, reused) {
  const file = new BlockFile(path);
  try {
    let heldReturn = "";
    for (let position2 = start2, isLast = false; !isLast; ) {
      const buffer = reused ?? Buffer.allocUnsafe(BLOCK_BYTES2);
      const read = file.read(buffer, position2);
      isLast = read.length < buffer.length;
      const block = isLast ? read : read.subarray(0, wholeLength(read));
      position2 += block.length;
      let piece = decode2(block, isLast);
      if (heldReturn !== "" || typeof piece === "string") {
        const text2 = heldReturn + piece.toString();
        heldReturn = !isLast && text2.endsWith("\r") ? "\r" : "";
        piece = text2.slice(0, text2.length - heldReturn.length);
      }
      if (piece.length > 0) yield piece;
    }
  } finally {
    file.close();
  }
}
async function openText({ path, name }, { encoding: given }, declared) {
  const { encoding: found, markBytes } = detectEncoding(readAt(path, 0, HEAD_BYTES), "head");
  const encoding = chooseEncoding(found, markBytes > 0, given, declared);
  const createDecoder = encoding === void 0 ? guessingDecoder : await decoderFactory(plainName(encoding));
  if (!createDecoder) {
    throw new Error(
      `${name} cannot be read as "${encoding}": no such encoding is known. Set \`encoding\` to one such as utf-8, utf-16, cp1252 or gbk`
    );
  }
  const checkedDecoder = () => {
    const decode2 = createDecoder();
    return (block, isLast) => {
      try {
        return decode2(block, isLast);
      } catch (cause) {
        const cure = "It is cut short or damaged, or needs another `encoding`; it can also be compared as binary";
        throw new Error(`${name} is not valid ${encoding}. ${cure}`, { cause });
      }
    };
  };
  return sourceOf((reused) => decodeFile(path, markBytes, checkedDecoder(), reused));
}
var BLOCK_BYTES2, HEAD_BYTES, CR;
var init_text_source = __esm({
  "src/io/text-source.ts"() {
    "use strict";
    init_limits();
    init_block_file();
    init_charsets();
    init_encoding();
    BLOCK_BYTES2 = 64 * KIB;
    HEAD_BYTES = 4 * KIB;
    CR = 13;
  }
});

// src/compare/range.ts
function requireOrder(unit, start2 = 1, end = Infinity) {
  if (end < start2) throw new Error(`end_${unit} (${end}) is before start_${unit} (${start2})`);
}
function* selectLines(pieces2, first, last, progress) {
  let line = 1;
  const ends = /\r\n?|\n/g;
  for (const piece of pieces2) {
    progress();
    ends.lastIndex = 0;
    let from = line >= first ? 0 : piece.length;
    while (line <= last && (line < first || last < Infinity) && ends.test(piece)) {
      if (++line === first) from = ends.lastIndex;
    }
    const selected = piece.slice(from, line > last ? ends.lastIndex : void 0);
    if (selected !== "") yield selected;
    if (line > last) return;
  }
}
function* selectColumns(pieces2, first, last) {
  let column = 0;
  const isCut = () => column >= last || column < first - 1;
  for (const piece of pieces2) {
    let kept = "";
    for (const [, text2 = "", end] of piece.matchAll(/([^\r\n]*)(\r\n?|\n)?/g)) {
      const characters = /[\ud800-\udbff]/.test(text2) ? [...text2] : text2;
      const part = characters.slice(Math.max(0, first - 1 - column), Math.max(0, last - column));
      kept += typeof part === "string" ? part : part.join("");
      column += characters.length;
      if (end === void 0) continue;
      kept += isCut() ? "\n" : end;
      column = 0;
    }
    if (kept !== "") yield kept;
  }
  if (column > 0 && (column >= last || column < first)) yield "\n";
}
function holds(source, pattern) {
  for (const piece of source.strings()) if (pattern.test(piece)) return true;
  return false;
}
async function rangedTexts(pair, options2, recorder, declared = {}) {
  const { start_line: firstLine = 1, end_line = Infinity, start_column = 1, end_column = Infinity } = options2;
  requireOrder("line", firstLine, end_line);
  requireOrder("column", start_column, end_column);
  const open3 = async (side2) => {
    const whole = await openText(pair[side2], options2, declared[side2]);
    const lines = () => selectLines(whole.strings(), firstLine, end_line, recorder.progress);
    if (start_column > 1 || end_column < Infinity)
      return sourceOf(() => selectColumns(lines(), start_column, end_column));
    return firstLine > 1 || end_line < Infinity ? sourceOf(lines) : whole;
  };
  const [baseline, actual] = [await open3("baseline"), await open3("actual")];
  const both = `both ${pair.baseline.name} and ${pair.actual.name}`;
  const [inBaseline, inActual] = [baseline, actual].map((source) => firstLine === 1 || holds(source, /./s));
  if (!inBaseline && !inActual) throw new Error(`start_line (${firstLine}) is past the end of ${both}`);
  if (!inBaseline || !inActual) {
    const [reaches, ends] = ["a file that reaches this line", "a file that ends before this line"];
    recorder.differ({
      position: `line ${firstLine}`,
      expected: inBaseline ? reaches : ends,
      actual: inActual ? reaches : ends,
      diff_type: "range"
    });
    if (inBaseline) recorder.baselineLine = firstLine;
    return void 0;
  }
  if (start_column > 1 && ![baseline, actual].some((source) => holds(source, /[^\r\n]/))) {
    throw new Error(`start_column (${start_column}) is past the end of every compared line of ${both}`);
  }
  return { baseline, actual, firstLine };
}
var init_range = __esm({
  "src/compare/range.ts"() {
    "use strict";
    init_text_source();
  }
});

// src/compare/blind-spots.ts
var BlindSpotList;
var init_blind_spots = __esm({
  "src/compare/blind-spots.ts"() {
    "use strict";
    init_limits();
    BlindSpotList = class {
      #fields = [];
      #fieldCount = 0;
      #wholeCount = 0;
      #whole;
      addField(field2) {
        this.#fieldCount++;
        if (this.#fields.length < LIMITS.listedNumberSets) this.#fields.push(field2);
      }
      get hasWholeNumber() {
        return this.#whole !== void 0;
      }
      addWholeNumbers(count2, example) {
        this.#wholeCount += count2;
        this.#whole ??= example;
      }
      /** `within` gives a name or a position as the whole would write it. */
      absorb(part, within = (name) => name) {
        if (!part) return;
        const { fields, field_count, whole_number: whole, whole_number_count } = part;
        for (const field2 of fields) this.addField({ ...field2, name: within(field2.name) });
        this.#fieldCount += field_count - fields.length;
        this.addWholeNumbers(whole_number_count, whole && { ...whole, position: within(whole.position) });
      }
      result() {
        if (this.#fieldCount + this.#wholeCount === 0) return void 0;
        return {
          fields: this.#fields,
          field_count: this.#fieldCount,
          whole_number: this.#whole,
          whole_number_count: this.#wholeCount
        };
      }
    };
  }
});

// src/compare/decimal.ts
function parseNumber(text2) {
  const trimmed2 = text2.trim();
  const [whole, sign, integer2, fraction = "", exponent, bareExponent] = DECIMAL.exec(trimmed2) ?? [];
  if (whole !== void 0) return Number(`${sign}${integer2}.${fraction}e${exponent ?? bareExponent ?? 0}`);
  const special = NOT_FINITE.exec(trimmed2);
  if (!special) return void 0;
  if (special[2]) return Number.NaN;
  return special[1] === "-" ? -Infinity : Infinity;
}
function scaled(text2) {
  const [whole, sign, integer2, fraction = "", exponent, bareExponent] = DECIMAL.exec(text2.trim()) ?? [];
  if (whole === void 0) return void 0;
  const digits = BigInt(`${sign}${integer2}${fraction}`);
  return { digits, exponent: BigInt(exponent ?? bareExponent ?? 0) - BigInt(fraction.length) };
}
function exactDistance(a, b) {
  const [x, y] = [scaled(a), scaled(b)];
  if (!x || !y) return void 0;
  if (x.digits === 0n && y.digits === 0n) return 0;
  const [low, high] = x.exponent < y.exponent ? [x, y] : [y, x];
  const shift = high.exponent - low.exponent;
  const size = (digits, exponent) => Math.max(Math.abs(Number(`${digits}e${exponent}`)), Number.MIN_VALUE);
  if (shift > WIDEST_SHIFT + a.length + b.length)
    return high.digits === 0n ? size(low.digits, low.exponent) : size(high.digits, high.exponent);
  const gap = high.digits * 10n ** shift - low.digits;
  return gap === 0n ? 0 : size(gap, low.exponent);
}
var DECIMAL, NOT_FINITE, WIDEST_SHIFT;
var init_decimal = __esm({
  "src/compare/decimal.ts"() {
    "use strict";
    DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d+)|(?=[+-])(?<=\.\d+)([+-]\d{3}))?$/i;
    NOT_FINITE = /^([+-]?)(?:(nan)|inf(?:inity)?)$/i;
    WIDEST_SHIFT = 2e3;
  }
});

// src/compare/error-plot.ts
var ErrorPlot;
var init_error_plot = __esm({
  "src/compare/error-plot.ts"() {
    "use strict";
    init_limits();
    ErrorPlot = class {
      #step = 1;
      #errors = [];
      #differs = [];
      /** Makes room up to `index`, and gives the number of values in a stretch. */
      reach(index) {
        while (index >= this.#step * LIMITS.plotPoints) {
          const [errors, differs] = [this.#errors, this.#differs];
          const length = Math.ceil(errors.length / 2);
          this.#errors = Array.from({ length }, (_, at) => Math.max(errors[2 * at] ?? 0, errors[2 * at + 1] ?? 0));
          this.#differs = Array.from({ length }, (_, at) => Boolean(differs[2 * at] || differs[2 * at + 1]));
          this.#step *= 2;
        }
        return this.#step;
      }
      add(index, error2, differs) {
        const at = Math.floor(index / this.reach(index));
        while (this.#errors.length <= at) {
          this.#errors.push(0);
          this.#differs.push(false);
        }
        if (error2 > (this.#errors[at] ?? 0) && error2 < Infinity) this.#errors[at] = error2;
        if (differs) this.#differs[at] = true;
      }
      /** For a series of `length` values; none for a single value. */
      finish(length) {
        if (length > 0) this.add(length - 1, 0, false);
        if (this.#errors.length < 2) return void 0;
        return {
          step: this.#step,
          errors: this.#errors.map((error2) => Number(error2.toPrecision(3))),
          differs: this.#differs
        };
      }
    };
  }
});

// src/compare/error-sums.ts
var ErrorSums;
var init_error_sums = __esm({
  "src/compare/error-sums.ts"() {
    "use strict";
    ErrorSums = class {
      #unit = 0;
      #sum = 0;
      #squares = 0;
      add(error2) {
        if (error2 > this.#unit) this.#reach(error2);
        const share = error2 / this.#unit;
        this.#sum += share;
        this.#squares += share * share;
      }
      /** Adds the errors of a stretch, of which `largest` is the largest, and counts those that are not 0. */
      addArrays(baseline, actual, from, to, largest) {
        if (largest > this.#unit) this.#reach(largest);
        const unit = this.#unit;
        let sum2 = 0;
        let squares = 0;
        let unequal = 0;
        for (let at = from; at < to; at++) {
          const error2 = Math.abs((actual[at] ?? 0) - (baseline[at] ?? 0));
          if (!(error2 > 0)) continue;
          const share = error2 / unit;
          sum2 += share;
          squares += share * share;
          unequal++;
        }
        this.#sum += sum2;
        this.#squares += squares;
        return unequal;
      }
      mean(count2) {
        return count2 === 0 ? 0 : this.#sum / count2 * this.#unit;
      }
      rms(count2) {
        return count2 === 0 ? 0 : Math.sqrt(this.#squares / count2) * this.#unit;
      }
      #reach(unit) {
        const shrink = this.#unit / unit;
        this.#sum *= shrink;
        this.#squares *= shrink * shrink;
        this.#unit = unit;
      }
    };
  }
});

// src/compare/filter.ts
function parseFilter(text2) {
  const [, abs, operator = "", number4 = ""] = /^\s*(abs)?\s*([<>]=?|==)(.*)$/s.exec(text2) ?? [];
  const test = TESTS[operator];
  const bound = parseNumber(number4);
  if (!test || bound === void 0 || !Number.isFinite(bound)) return void 0;
  return abs ? (value2) => test(Math.abs(value2), bound) : (value2) => test(value2, bound);
}
function isCompared(filter, baseline, actual) {
  if (Number.isNaN(baseline) !== Number.isNaN(actual)) return true;
  return filter(baseline) ? filter(actual) || !Number.isFinite(baseline) : filter(actual) && !Number.isFinite(actual);
}
var TESTS, FILTER_FORM;
var init_filter = __esm({
  "src/compare/filter.ts"() {
    "use strict";
    init_decimal();
    TESTS = {
      ">": (value2, bound) => value2 > bound,
      ">=": (value2, bound) => value2 >= bound,
      "<": (value2, bound) => value2 < bound,
      "<=": (value2, bound) => value2 <= bound,
      "==": (value2, bound) => value2 === bound
    };
    FILTER_FORM = 'must be one of > >= < <= == and a number, perhaps after abs, such as "abs>1e-9"';
  }
});

// src/compare/scan-block.ts
function firstBeyond(baseline, actual, from, to, maxError, maxRelative, rtol, atol) {
  let at = from;
  for (; at < to; at++) {
    const b = baseline[at] ?? 0;
    const error2 = Math.abs((actual[at] ?? 0) - b);
    const size = Math.abs(b);
    if (!(error2 <= maxError && error2 <= maxRelative * size && error2 <= atol + rtol * size)) break;
  }
  return at;
}
function scanBlock(baseline, actual, from, to, rtol, atol) {
  let differing = 0;
  let neededRtol = 0;
  let neededAtol = 0;
  let maxError = 0;
  let maxRelative = 0;
  let maxUsed = 0;
  let errorAt2 = from;
  let relativeAt = from;
  let usedAt = from;
  for (let at = from; at < to; at++) {
    const share = Math.min(1, maxUsed) * JUST_UNDER;
    at = firstBeyond(baseline, actual, at, to, maxError, maxRelative * JUST_UNDER, share * rtol, share * atol);
    if (at === to) break;
    const b = baseline[at] ?? 0;
    const a = actual[at] ?? 0;
    if (a === b) continue;
    const error2 = Math.abs(a - b);
    if (!(error2 < Infinity)) {
      if (Number.isNaN(a) && Number.isNaN(b)) continue;
      return void 0;
    }
    const size = Math.abs(b);
    const bound = atol + rtol * size;
    if (error2 > maxError) {
      maxError = error2;
      errorAt2 = at;
    }
    if (error2 / size > maxRelative) {
      maxRelative = error2 / size;
      relativeAt = at;
    }
    if (error2 / bound > maxUsed) {
      maxUsed = error2 / bound;
      usedAt = at;
    }
    if (error2 > bound) {
      differing++;
      neededRtol = Math.max(neededRtol, (error2 - atol) / size);
      neededAtol = Math.max(neededAtol, error2 - rtol * size);
    }
  }
  return { differing, maxError, neededRtol, neededAtol, extremes: [usedAt, errorAt2, relativeAt].sort((x, y) => x - y) };
}
var JUST_UNDER;
var init_scan_block = __esm({
  "src/compare/scan-block.ts"() {
    "use strict";
    JUST_UNDER = 1 - 1e-15;
  }
});

// src/compare/tally.ts
function numberRule({ rtol, atol, data_filter }, defaults) {
  const filter = data_filter === void 0 ? void 0 : parseFilter(data_filter);
  if (data_filter !== void 0 && !filter) throw new Error(`the data filter ${FILTER_FORM}, but is "${data_filter}"`);
  return { ...defaults, rtol: rtol ?? defaults.rtol, atol: atol ?? defaults.atol, filter, origin: {} };
}
function roundedUp(value2) {
  if (!Number.isFinite(value2)) return null;
  const near = Number(value2.toPrecision(2));
  if (value2 === 0 || near > value2 * (1 + ROUNDING)) return near;
  return finite(Number((near + 10 ** (Math.floor(Math.log10(near)) - 1)).toPrecision(2))) || null;
}
var ROUNDING, BLOCK, EXACT, finite, WHOLE, isWhole, NumberTally;
var init_tally = __esm({
  "src/compare/tally.ts"() {
    "use strict";
    init_limits();
    init_blind_spots();
    init_decimal();
    init_error_plot();
    init_error_sums();
    init_filter();
    init_scan_block();
    ROUNDING = 1e-12;
    BLOCK = 16384;
    EXACT = { rtol: 0, atol: 0 };
    finite = (value2) => Number.isFinite(value2) ? value2 : null;
    WHOLE = /^\s*[+-]?\d+\s*$/;
    isWhole = (text2) => WHOLE.test(text2);
    NumberTally = class {
      examples = [];
      rule;
      hiddenByFilter = 0;
      /**
       * The largest finite magnitude in the baseline's block or column, for the values that follow. It only counts where
       * the rule is relative to one.
       */
      scale;
      /** Whether the values that follow are whole numbers in both files. `addTexts` sets it for each pair. */
      whole = false;
      /** Whether a position already holds the tally's name, as a path into a tree does. */
      positionsHoldName = false;
      #name;
      #positionOf;
      #plot = new ErrorPlot();
      #sums = new ErrorSums();
      #blindSpots = new BlindSpotList();
      #places;
      #worst;
      #largest;
      #length = 0;
      #compared = 0;
      #differing = 0;
      #differingIntegers = 0;
      #maxError = 0;
      #maxRelative = 0;
      #maxUsed = 0;
      #worstRank = -1;
      #isWorstExact = false;
      #neededRtol = 0;
      #neededAtol = 0;
      #field;
      /** The field's largest magnitude in the baseline. It is only followed up to `atol`. */
      #peak = 0;
      #hasError = false;
      /**
       * `positionOf` is only called during the `add` that was given that index, so it may describe the current place.
       * `places` is the length of the plot, where a place holds several values.
       */
      constructor(name, rule, positionOf, places) {
        this.#places = places;
        this.#name = name;
        this.#field = name;
        this.rule = rule;
        this.#positionOf = positionOf;
      }
      /** True while all of the field's values lie within `atol`. Only then does the size of equal values matter. */
      get needsMagnitudes() {
        return this.rule.atol > 0 && this.#peak <= this.rule.atol;
      }
      /** Where one tally takes several fields in turn, such as the blocks of a text: names the one that follows. */
      startField(name) {
        this.#endField();
        this.#field = name;
      }
      /** Values known to be equal, where no filter applies. Without their `largest` finite magnitude, no note is made. */
      addEqual(count2, largest = Infinity) {
        this.#compared += count2;
        if (count2 > 0 && largest > this.#peak) this.#peak = largest;
      }
      /** A number that both files print alike. */
      addEqualText(text2) {
        this.#compared++;
        if (!this.needsMagnitudes) return;
        this.whole = isWhole(text2);
        this.#measure(parseNumber(text2) ?? 0);
      }
      add(baseline, actual, index) {
        const equal = baseline === actual || Number.isNaN(baseline) && Number.isNaN(actual);
        return this.addMeasured(baseline, actual, equal ? 0 : Math.abs(actual - baseline), index);
      }
      /** The same as `add` for each pair, from `firstIndex` on, but many times faster. */
      addArrays(baseline, actual, firstIndex) {
        const { symmetric, filter } = this.rule;
        const isFlat = this.#isExact() || this.#sharedScale() !== void 0;
        const [rtol, atol] = isFlat ? [0, this.bound(0, 0)] : [this.rule.rtol, this.rule.atol];
        for (let from = 0, to = 0; from < baseline.length; from = to) {
          const step = Math.min(BLOCK, this.#plot.reach(firstIndex + (filter ? 0 : baseline.length - 1)));
          to = Math.min(baseline.length, from + step - (firstIndex + from) % step);
          const block = symmetric || filter ? void 0 : scanBlock(baseline, actual, from, to, rtol, atol);
          if (!block || block.differing > 0 && this.examples.length < LIMITS.listedDifferences) {
            for (let at = from; at < to; at++) this.add(baseline[at] ?? 0, actual[at] ?? 0, firstIndex + at);
            continue;
          }
          this.#compared += to - from;
          this.#length = Math.max(this.#length, firstIndex + to);
          for (let at = from; at < to && this.needsMagnitudes; at++) this.#measure(baseline[at] ?? 0);
          if (block.maxError === 0) continue;
          const unequal = this.#sums.addArrays(baseline, actual, from, to, block.maxError);
          this.#count(block.differing, unequal - block.differing);
          for (const at of block.extremes) {
            const [b, a] = [baseline[at] ?? 0, actual[at] ?? 0];
            if (Math.abs(a - b) > 0) this.#judge(b, a, Math.abs(a - b), firstIndex + at, b, a);
          }
          if (isFlat) continue;
          this.#neededRtol = Math.max(this.#neededRtol, block.neededRtol);
          this.#neededAtol = Math.max(this.#neededAtol, block.neededAtol);
        }
      }
      /** Numbers as printed, with no digit lost. Undefined, and nothing counted, if either is no number. */
      addTexts(baseline, actual, index) {
        const [b, a] = [parseNumber(baseline), parseNumber(actual)];
        if (b === void 0 || a === void 0) return void 0;
        this.whole = isWhole(baseline) && isWhole(actual);
        const equal = b === a || Number.isNaN(b) && Number.isNaN(a);
        let error2 = equal ? 0 : Math.abs(a - b);
        const blur = Math.abs(b) * ROUNDING;
        if (baseline !== actual && !(error2 > blur && Math.abs(error2 - this.bound(b, a)) > blur)) {
          error2 = exactDistance(baseline, actual) ?? (/\d/.test(baseline + actual) ? Infinity : error2);
        }
        return this.addMeasured(b, a, error2, index, baseline.trim(), actual.trim());
      }
      /** For values that a double cannot hold: `error` is their true distance, and 0 only if they are equal. */
      addMeasured(baseline, actual, error2, index, shownBaseline = baseline, shownActual = actual) {
        const { filter } = this.rule;
        if (filter && !isCompared(filter, baseline, actual)) {
          if (filter(baseline) || filter(actual)) this.hiddenByFilter++;
          return true;
        }
        this.#compared++;
        if (index >= this.#length) this.#length = index + 1;
        this.#measure(baseline);
        if (error2 === 0) return true;
        if (error2 < Infinity) this.#sums.add(error2);
        const close = this.#judge(baseline, actual, error2, index, shownBaseline, shownActual);
        this.#count(close ? 0 : 1, close ? 1 : 0);
        return close;
      }
      summary() {
        const { rtol, atol, relativeTo: relativeTo2 } = this.rule;
        const isCurable = this.#differing > 0 && this.#differingIntegers === 0;
        const isMeasurable = this.#maxError < Infinity;
        return {
          name: this.#name,
          rtol,
          atol,
          relative_to: relativeTo2 === "value" ? void 0 : relativeTo2,
          compared: this.#compared,
          differing: this.#differing,
          differing_integers: this.#differingIntegers || void 0,
          worst: this.#worst,
          largest: this.#largest,
          max_absolute_error: finite(this.#maxError),
          max_relative_error: finite(this.#maxRelative),
          mean_absolute_error: isMeasurable ? this.#sums.mean(this.#compared) : null,
          rms_error: isMeasurable ? this.#sums.rms(this.#compared) : null,
          tolerance_used: finite(this.#maxUsed),
          passing_rtol: isCurable ? roundedUp(this.#neededRtol) : null,
          passing_atol: isCurable ? roundedUp(this.#neededAtol) : null,
          plot: this.#worst && this.#plot.finish(this.#places ?? Math.max(this.#length, this.#compared))
        };
      }
      /** Once all values are added. */
      blindSpots() {
        this.#endField();
        return this.#blindSpots.result();
      }
      /** Keeps the extremes and the examples of an unequal pair, and counts nothing. */
      #judge(baseline, actual, error2, index, expected, found) {
        const { symmetric, rtol, atol } = this.rule;
        const measurable = error2 < Infinity && Number.isFinite(baseline) && Number.isFinite(actual);
        const distance4 = measurable ? error2 : Infinity;
        const size = measurable ? this.#size(baseline, actual) : 0;
        const bound = measurable ? this.bound(baseline, actual) : 0;
        const close = measurable && distance4 <= bound;
        const [relative2, used] = [distance4 / size, distance4 / bound];
        const isLargest = distance4 > this.#maxError;
        if (isLargest) this.#maxError = distance4;
        if (relative2 > this.#maxRelative) this.#maxRelative = relative2;
        if (used > this.#maxUsed) this.#maxUsed = used;
        this.#plot.add(index, distance4, !close);
        if (!this.#isApart()) this.#hasError = true;
        const isExact = !measurable || this.#isExact() || rtol === 0 && atol === 0;
        const rank = isExact ? distance4 : used;
        const isWorst = isExact === this.#isWorstExact ? rank > this.#worstRank : isExact;
        const isExample = !close && this.examples.length < LIMITS.listedDifferences;
        const isFirstWhole = close && this.whole && !this.#blindSpots.hasWholeNumber;
        if (isWorst || isLargest || isExample || isFirstWhole) {
          const place = { position: this.#positionOf(index), expected: String(expected), actual: String(found) };
          if (isExample) this.examples.push({ ...place, position: this.#locate(place.position), diff_type: "value" });
          if (isFirstWhole) this.#blindSpots.addWholeNumbers(0, { ...place, position: this.#locate(place.position) });
          if (isLargest) this.#largest = place;
          if (isWorst) {
            [this.#worstRank, this.#isWorstExact] = [rank, isExact];
            this.#worst = { ...place, relative_error: finite(relative2) };
          }
        }
        if (close) return true;
        this.#neededRtol = Math.max(this.#neededRtol, symmetric ? relative2 : (distance4 - atol) / size);
        this.#neededAtol = Math.max(this.#neededAtol, symmetric ? distance4 : distance4 - rtol * size);
        return false;
      }
      #count(differing, tolerated) {
        this.#differing += differing;
        if (this.#isExact()) this.#differingIntegers += differing;
        else if (this.whole) this.#blindSpots.addWholeNumbers(tolerated);
      }
      #measure(baseline) {
        const size = Math.abs(baseline);
        if (size > this.#peak && size < Infinity && !this.#isApart() && !this.#isExact()) this.#peak = size;
      }
      /** A field that is zero in both files hides nothing that is worth a note. */
      #endField() {
        if (this.needsMagnitudes && (this.#peak > 0 || this.#hasError))
          this.#blindSpots.addField({ name: this.#field, largest: this.#peak, atol: this.rule.atol });
        [this.#peak, this.#hasError] = [0, false];
      }
      #locate(position2) {
        if (this.#name === "" || position2 === "") return this.#name + position2;
        if (this.positionsHoldName) return position2;
        return position2.startsWith("[") ? this.#name + position2 : `${position2}, ${this.#name}`;
      }
      #isExact() {
        return this.whole && this.rule.exactIntegers === true;
      }
      #isApart() {
        return this.whole && this.rule.wholeApart === true;
      }
      #sharedScale() {
        const { relativeTo: relativeTo2 = "value" } = this.rule;
        return relativeTo2 === "value" || this.#isApart() ? void 0 : this.scale;
      }
      #size(baseline, actual) {
        const scale = this.#sharedScale();
        if (scale !== void 0) return Math.max(scale, Math.abs(baseline));
        return this.rule.symmetric ? Math.max(Math.abs(baseline), Math.abs(actual)) : Math.abs(baseline);
      }
      /** The largest error that this pair may have, as `whole` and `scale` now stand. */
      bound(baseline, actual) {
        if (this.#isExact()) return 0;
        const { rtol, atol, symmetric } = this.rule;
        const relative2 = rtol * this.#size(baseline, actual);
        return symmetric ? Math.max(atol, relative2) : atol + relative2;
      }
    };
  }
});

// src/compare/tolerance.ts
var Tolerances;
var init_tolerance = __esm({
  "src/compare/tolerance.ts"() {
    "use strict";
    init_filter();
    Tolerances = class {
      /** For the numbers that no name in `fields` matches. */
      general;
      /** The names in `fields`, in order. */
      names;
      /** Whether the options give any tolerance, be it 0. */
      isGiven;
      /** Whether any rule is relative to a block or a column, so that the baseline needs a first pass. */
      needsScales;
      #fields;
      #recorder;
      /** The recorder warns of the names that `ruleFor` never chose. */
      constructor(options2, defaults, recorder) {
        const { rtol, atol, relative_to, exact_integers, data_filter, fields = {} } = options2;
        const filter = data_filter === void 0 ? void 0 : parseFilter(data_filter);
        if (data_filter !== void 0 && !filter)
          throw new Error(`the data filter ${FILTER_FORM}, but is "${data_filter}"`);
        const general = {
          ...defaults,
          rtol: rtol ?? defaults.rtol,
          atol: atol ?? defaults.atol,
          relativeTo: relative_to ?? "value",
          exactIntegers: exact_integers ?? defaults.exactIntegers,
          filter,
          origin: {}
        };
        this.general = general;
        this.#fields = Object.entries(fields).map(([field2, own2]) => [
          field2,
          {
            ...general,
            rtol: own2.rtol ?? general.rtol,
            atol: own2.atol ?? general.atol,
            relativeTo: own2.relative_to ?? general.relativeTo,
            origin: { field: field2, own: own2 }
          }
        ]);
        this.names = Object.keys(fields);
        this.isGiven = rtol !== void 0 || atol !== void 0 || this.names.length > 0;
        this.needsScales = [general, ...this.#fields.map(([, rule]) => rule)].some((rule) => rule.relativeTo !== "value");
        this.#recorder = recorder;
        recorder.expectFields(this.names);
      }
      /** `matches` tells whether a name in `fields` covers the field at hand. The first that does wins. */
      ruleFor(matches2) {
        const found = this.#fields.find(([name]) => matches2(name));
        if (!found) return this.general;
        this.#recorder.useField(found[0]);
        return found[1];
      }
    };
  }
});

// on-use:./diff.cjs
var require_diff = __commonJS({
  "on-use:./diff.cjs"(exports, module) {
    module.exports = __require("./diff.cjs");
  }
});

// src/compare/text/align.ts
function hashOf(text2) {
  let hash = 2166136261;
  for (let at = 0; at < text2.length; at++) hash = Math.imul(hash ^ text2.charCodeAt(at), 16777619);
  return hash;
}
function agreeAt(baseline, actual, [b, a]) {
  for (let step = 0; step < ANCHOR_LINES; step++) if (baseline.key(b + step) !== actual.key(a + step)) return false;
  return true;
}
function findGap(baseline, actual) {
  if (agreeAt(baseline, actual, [1, 1])) return [1, 1];
  const [inBaseline, inActual] = [new Runs(baseline), new Runs(actual)];
  for (let index = 0; ; index++) {
    const [b, a] = [inBaseline.visit(index), inActual.visit(index)];
    const [earlierA, earlierB] = [inActual.firstAt.get(b), inBaseline.firstAt.get(a)];
    if (index > 0 && (earlierA !== void 0 || earlierB !== void 0)) {
      const places = [
        [index, index],
        [index, earlierA ?? index],
        [earlierB ?? index, index]
      ];
      const gap = places.find((place) => agreeAt(baseline, actual, place));
      if (gap) return gap;
    }
    const isFull = index >= LIMITS.lookaheadLines || Math.max(inBaseline.chars, inActual.chars) > LIMITS.lookaheadChars;
    if (isFull && index > 0) return [index, index];
  }
}
function commonLines(baseline, actual) {
  const shared = (keys, others) => keys.map((key, index) => ({ key, index })).filter(({ key }) => others.has(key));
  const [left, right] = [shared(baseline, new Set(actual)), shared(actual, new Set(baseline))];
  const changes = (0, import_diff.diffArrays)(left, right, { comparator: (x, y) => x.key === y.key, maxEditLength: LIMITS.diffEdits });
  const common = [];
  let [b, a] = [0, 0];
  for (const { added, removed, count: count2 } of changes ?? []) {
    for (let step = 0; !added && !removed && step < count2; step++) {
      common.push([left[b + step]?.index ?? 0, right[a + step]?.index ?? 0]);
    }
    if (!added) b += count2;
    if (!removed) a += count2;
  }
  return common;
}
function splitGap(baseline, actual) {
  const whole = [baseline.length, actual.length];
  if (Math.min(...whole) === 0 || Math.max(...whole) === 1) return [whole];
  const common = commonLines(baseline, actual);
  let [b, a] = [0, 0];
  const stretches = [...common, whole].map(([nextB, nextA]) => {
    const stretch2 = [nextB - b, nextA - a];
    [b, a] = [nextB, nextA];
    return stretch2;
  });
  const changed = stretches.reduce((sum2, stretch2) => sum2 + Math.max(...stretch2), -common.length);
  const changedInOrder = Math.max(...whole) - baseline.filter((key, index) => key === actual[index]).length;
  return changed < changedInOrder ? stretches : [whole];
}
function realign(baseline, actual, keyOf, visit) {
  baseline.useKeys(keyOf);
  actual.useKeys(keyOf);
  const [baselineLines, actualLines] = findGap(baseline, actual);
  const keys = (lines, count2) => Array.from({ length: Math.min(count2, lines.held) }, (_, index) => lines.key(index));
  for (const [b, a] of splitGap(keys(baseline, baselineLines), keys(actual, actualLines))) {
    for (let step = 0; step < Math.max(b, a); step++) {
      visit(step < b ? baseline.take() : void 0, step < a ? actual.take() : void 0);
    }
  }
}
var import_diff, ANCHOR_LINES, Lookahead, Runs;
var init_align = __esm({
  "src/compare/text/align.ts"() {
    "use strict";
    import_diff = __toESM(require_diff(), 1);
    init_limits();
    ANCHOR_LINES = 3;
    Lookahead = class {
      #read;
      #lines = [];
      #keys = [];
      #keyOf = ({ text: text2 }) => text2;
      #first = 0;
      constructor(read) {
        this.#read = read;
      }
      useKeys(keyOf) {
        if (keyOf !== this.#keyOf) this.#keys.fill(void 0);
        this.#keyOf = keyOf;
      }
      get held() {
        return this.#lines.length - this.#first;
      }
      peek(index) {
        while (this.held <= index) {
          const line = this.#read();
          if (!line) return void 0;
          this.#lines.push(line);
          this.#keys.push(void 0);
        }
        return this.#lines[this.#first + index];
      }
      /** Empty past the end. */
      key(index) {
        const line = this.peek(index);
        if (!line) return "";
        const key = this.#keys[this.#first + index] ?? this.#keyOf(line);
        this.#keys[this.#first + index] = key;
        return key;
      }
      take() {
        const line = this.peek(0);
        if (line && ++this.#first >= this.held) {
          if (this.held === 0) this.#lines.length = this.#keys.length = 0;
          else for (const list of [this.#lines, this.#keys]) list.splice(0, this.#first);
          this.#first = 0;
        }
        return line;
      }
    };
    Runs = class {
      firstAt = /* @__PURE__ */ new Map();
      chars = 0;
      #lines;
      #hashes = [];
      constructor(lines) {
        this.#lines = lines;
      }
      visit(index) {
        while (this.#hashes.length < index + ANCHOR_LINES) {
          const at = this.#hashes.length;
          this.#hashes.push(hashOf(this.#lines.key(at)));
          this.chars += this.#lines.peek(at)?.text.length ?? 0;
        }
        let run = 0;
        for (let at = index; at < index + ANCHOR_LINES; at++)
          run = Math.imul(run, 16777619) + (this.#hashes[at] ?? 0) | 0;
        if (!this.firstAt.has(run)) this.firstAt.set(run, index);
        return run;
      }
    };
  }
});

// src/io/binary.ts
function contentOfPiece(piece) {
  const runs = piece.match(CONTROL_RUNS);
  if (!runs) return "text";
  const controls = runs.join("");
  const share = controls.length / piece.length;
  const isVaried = new Set(controls).size >= 3 && share >= 0.01;
  const isDense = controls.length > runs.length && share >= 0.25;
  return isVaried || isDense ? "binary" : "doubtful";
}
function contentOf(pieces2) {
  let content = "text";
  for (const piece of pieces2) {
    const found = contentOfPiece(piece);
    if (found === "binary") return found;
    if (found === "doubtful") content = found;
  }
  return content;
}
function lineEndDigest(pieces2, content) {
  const hash = createHash("sha256");
  let held = "";
  for (const piece of pieces2) {
    const text2 = held + piece;
    held = text2.endsWith("\r") ? "\r" : "";
    const ends = text2.slice(0, text2.length - held.length).replace(/\r\n/g, content === "binary" ? "\r\n" : "\n");
    hash.update(ends.replace(/[^\r\n]+/g, ""));
  }
  return hash.update(held).digest("hex");
}
var CONTROL_RUNS;
var init_binary = __esm({
  "src/io/binary.ts"() {
    "use strict";
    init_node_crypto();
    CONTROL_RUNS = /[\0-\x06\x10-\x1a\x1c-\x1f]+/g;
  }
});

// src/compare/equal-run.ts
function equalRun(a, atA, b, atB) {
  const most = Math.min(a.length - atA, b.length - atB);
  let length = 0;
  while (length < most && length < SHORT_RUN && a[atA + length] === b[atB + length]) length++;
  if (length < SHORT_RUN) return length;
  for (let step = SHORT_RUN * 8, growing = true; step >= SHORT_RUN && length < most; ) {
    const end = Math.min(most, length + step);
    if (a.compare(b, atB + length, atB + end, atA + length, atA + end) === 0) length = end;
    else growing = false;
    step = growing ? step * 8 : step / 2;
  }
  while (length < most && a[atA + length] === b[atB + length]) length++;
  return length;
}
var SHORT_RUN;
var init_equal_run = __esm({
  "src/compare/equal-run.ts"() {
    "use strict";
    SHORT_RUN = 64;
  }
});

// src/compare/binary/estimate.ts
function countEqual(a, b) {
  let count2 = 0;
  for (let at = Math.min(a.length, b.length) - 1; at >= 0; at--) if (a[at] === b[at]) count2++;
  return count2;
}
function hashAt(bytes, start2, length) {
  let hash = 0;
  for (let at = start2; at < start2 + length; at++) hash = Math.imul(hash, MULTIPLIER) + (bytes[at] ?? 0) | 0;
  return hash;
}
function isAnchor(a, atA, b, atB, { equal, within }) {
  return countEqual(a.subarray(atA, atA + within), b.subarray(atB, atB + within)) >= equal;
}
function gapInPlace(a, b, reach, anchor2) {
  for (let at = 0, run = 0, end = Math.min(a.length, b.length, reach); at < end; at++) {
    run = a[at] === b[at] ? run + 1 : 0;
    const start2 = at + 1 - run;
    if (run === anchor2.run && isAnchor(a, start2, b, start2, anchor2)) return [start2, start2];
  }
  return void 0;
}
function shiftedGap(a, b, reach, anchor2, table) {
  const { run } = anchor2;
  const leaving = Number(BigInt.asIntN(32, BigInt(MULTIPLIER) ** BigInt(run)));
  const stride = Math.ceil(reach / SAMPLES);
  const shift = Math.clz32(4 * Math.min(reach, SAMPLES) - 1);
  const slot = (hash2) => 2 * (Math.imul(hash2, 2654435761) >>> shift);
  table.fill(-1, 0, 2 ** (33 - shift));
  for (let at = 0; at + run <= Math.min(a.length, reach); at += stride) {
    const hash2 = hashAt(a, at, run);
    if (table[slot(hash2) + 1] !== -1) continue;
    table[slot(hash2)] = hash2;
    table[slot(hash2) + 1] = at;
  }
  let best;
  let [hash, distance4] = [hashAt(b, 0, run), Infinity];
  for (let at = 0, last = Math.min(b.length, reach) - run; at <= last && at < distance4; at++) {
    const found = table[slot(hash)] === hash ? table[slot(hash) + 1] ?? -1 : -1;
    if (found >= 0 && found + at < distance4 && isAnchor(a, found, b, at, anchor2)) {
      [best, distance4] = [[found, at], found + at];
    }
    hash = Math.imul(hash, MULTIPLIER) + (b[at + run] ?? 0) - Math.imul(b[at] ?? 0, leaving) | 0;
  }
  return best;
}
function findGap2(a, b, anchor2, table) {
  const furthest = Math.min(Math.max(a.length, b.length), LIMITS.lookaheadBytes);
  for (let reach = FIRST_REACH; ; reach = Math.min(reach * GROWTH, furthest)) {
    const gap = gapInPlace(a, b, reach, anchor2) ?? shiftedGap(a, b, reach, anchor2, table);
    if (gap) return gap;
    if (reach >= furthest) return [Math.min(a.length, reach), Math.min(b.length, reach)];
  }
}
function sharedInGap(a, b) {
  const length = Math.min(a.length, b.length);
  const [shiftA, shiftB] = [a.length - length, b.length - length];
  let [fromEnd, lead, bestLead] = [0, 0, 0];
  for (let at = 0; at < length; at++) {
    const atEnd = Number(a[at + shiftA] === b[at + shiftB]);
    fromEnd += atEnd;
    lead += Number(a[at] === b[at]) - atEnd;
    if (lead > bestLead) bestLead = lead;
  }
  return fromEnd + bestLead;
}
function sharedLoosely(baseline, actual, table) {
  const unaligned = sharedInGap(baseline, actual);
  if (Math.min(baseline.length, actual.length) < LONG_GAP) return unaligned;
  let shared = 0;
  for (let [a, b] = [baseline, actual]; a.length > 0 && b.length > 0; ) {
    const equal = countEqual(a.subarray(0, LOOSE.within), b);
    const isInStep = equal >= LOOSE.equal;
    const [inA, inB] = isInStep ? [LOOSE.within, LOOSE.within] : findGap2(a, b, LOOSE, table);
    shared += isInStep ? equal : sharedInGap(a.subarray(0, inA), b.subarray(0, inB));
    [a, b] = [a.subarray(inA), b.subarray(inB)];
  }
  return Math.max(shared, unaligned);
}
function estimateShared(baseline, actual, progress) {
  const [a, b] = [new Window(baseline), new Window(actual)];
  const table = new Int32Array(8 * SAMPLES);
  let shared = 0;
  for (let step = [0, 0]; ; ) {
    progress();
    a.advance(step[0]);
    b.advance(step[1]);
    if (a.bytes.length === 0 || b.bytes.length === 0) return shared;
    const run = equalRun(a.bytes, 0, b.bytes, 0);
    step = run > 0 ? [run, run] : findGap2(a.bytes, b.bytes, FIRM, table);
    shared += run || sharedLoosely(a.bytes.subarray(0, step[0]), b.bytes.subarray(0, step[1]), table);
  }
}
var FIRM, LOOSE, LONG_GAP, FIRST_REACH, GROWTH, SAMPLES, MULTIPLIER, Window;
var init_estimate = __esm({
  "src/compare/binary/estimate.ts"() {
    "use strict";
    init_limits();
    init_equal_run();
    FIRM = { run: 16, equal: 16, within: 16 };
    LOOSE = { run: 3, equal: 24, within: 64 };
    LONG_GAP = 1024;
    FIRST_REACH = 64;
    GROWTH = 8;
    SAMPLES = 2 ** 15;
    MULTIPLIER = 16777619;
    Window = class {
      #span;
      #buffer;
      #loaded = 0;
      /** From the present place on. */
      bytes = Buffer.alloc(0);
      constructor(span) {
        this.#span = span;
        this.#buffer = Buffer.allocUnsafe(Math.min(span.length, 2 * LIMITS.lookaheadBytes));
      }
      /** Moves on, and holds at least the lookahead unless the file ends. */
      advance(count2) {
        this.bytes = this.bytes.subarray(count2);
        const { file, start: start2, length } = this.#span;
        if (this.bytes.length >= LIMITS.lookaheadBytes || this.#loaded === length) return;
        const kept = this.bytes.copy(this.#buffer);
        const read = file.read(this.#buffer.subarray(kept, kept + length - this.#loaded), start2 + this.#loaded);
        this.#loaded += read.length;
        this.bytes = this.#buffer.subarray(0, kept + read.length);
      }
    };
  }
});

// src/compare/binary/shared-blocks.ts
function longestBlock(a, b) {
  const known = new Substrings(b);
  let best = { length: 0, endA: 0, endB: 0 };
  let [state, length] = [0, 0];
  a.forEach((byte, index) => {
    while (state !== 0 && known.follow(state, byte) === 0) {
      state = known.suffix[state] ?? 0;
      length = known.longest[state] ?? 0;
    }
    state = known.follow(state, byte);
    length = state === 0 ? 0 : length + 1;
    if (length > best.length) best = { length, endA: index + 1, endB: known.firstEnd[state] ?? 0 };
  });
  return best;
}
function countShared(baseline, actual) {
  const regions = [[baseline, actual]];
  let [shared, work] = [0, 0];
  for (let region = regions.pop(); region; region = regions.pop()) {
    const [a, b] = region;
    if (a.length === 0 || b.length === 0) continue;
    work += a.length + b.length + SETUP_WORK;
    if (work > LIMITS.exactSimilarityWork) return void 0;
    const { length, endA, endB } = longestBlock(a, b);
    if (length === 0) continue;
    shared += length;
    regions.push([a.subarray(0, endA - length), b.subarray(0, endB - length)], [a.subarray(endA), b.subarray(endB)]);
  }
  return shared;
}
var NONE, SETUP_WORK, Substrings;
var init_shared_blocks = __esm({
  "src/compare/binary/shared-blocks.ts"() {
    "use strict";
    init_limits();
    NONE = -1;
    SETUP_WORK = 200;
    Substrings = class {
      /** For each state: its longest string's length, the state of its next shorter suffix, and where it first ends. */
      longest;
      suffix;
      firstEnd;
      // Edges, from 1, are in a hash table by state and byte, and in a list for each state.
      #table;
      #shift;
      #firstEdge;
      #nextEdge;
      #key;
      #target;
      #states = 1;
      #edges = 1;
      constructor(text2) {
        const [states, edges] = [2 * text2.length + 1, 3 * text2.length + 1];
        this.longest = new Int32Array(states);
        this.suffix = new Int32Array(states).fill(NONE);
        this.firstEnd = new Int32Array(states);
        this.#firstEdge = new Int32Array(states);
        this.#nextEdge = new Int32Array(edges);
        this.#key = new Int32Array(edges);
        this.#target = new Int32Array(edges);
        this.#shift = Math.clz32(4 * text2.length);
        this.#table = new Int32Array(2 ** (32 - this.#shift));
        text2.reduce((last, byte) => this.#append(last, byte), 0);
      }
      /** 0 if there is no such edge. */
      follow(state, byte) {
        return this.#target[this.#edge(state, byte)] ?? 0;
      }
      #slot(key) {
        let slot = Math.imul(key, 2654435761) >>> this.#shift;
        while (this.#table[slot] !== 0 && this.#key[this.#table[slot] ?? 0] !== key)
          slot = slot + 1 & this.#table.length - 1;
        return slot;
      }
      #edge(state, byte) {
        return this.#table[this.#slot(state * 256 + byte)] ?? 0;
      }
      #connect(state, byte, target) {
        const edge = this.#edges++;
        this.#table[this.#slot(state * 256 + byte)] = edge;
        this.#key[edge] = state * 256 + byte;
        this.#target[edge] = target;
        this.#nextEdge[edge] = this.#firstEdge[state] ?? 0;
        this.#firstEdge[state] = edge;
      }
      #append(last, byte) {
        const added = this.#states++;
        this.longest[added] = this.firstEnd[added] = (this.longest[last] ?? 0) + 1;
        let state = last;
        for (; state !== NONE && this.follow(state, byte) === 0; state = this.suffix[state] ?? NONE)
          this.#connect(state, byte, added);
        this.suffix[added] = state === NONE ? 0 : this.#split(state, byte);
        return added;
      }
      /** The state whose longest string is that of `from` and the byte; a copy is made if there is none. */
      #split(from, byte) {
        const [old, length] = [this.follow(from, byte), (this.longest[from] ?? 0) + 1];
        if (this.longest[old] === length) return old;
        const copy = this.#states++;
        this.longest[copy] = length;
        this.firstEnd[copy] = this.firstEnd[old] ?? 0;
        this.suffix[copy] = this.suffix[old] ?? NONE;
        this.suffix[old] = copy;
        for (let edge = this.#firstEdge[old] ?? 0; edge !== 0; edge = this.#nextEdge[edge] ?? 0) {
          this.#connect(copy, (this.#key[edge] ?? 0) & 255, this.#target[edge] ?? 0);
        }
        for (let state = from; state !== NONE && this.follow(state, byte) === old; state = this.suffix[state] ?? NONE) {
          this.#target[this.#edge(state, byte)] = copy;
        }
        return copy;
      }
    };
  }
});

// src/compare/binary/compare.ts
var compare_exports = {};
__export(compare_exports, {
  compareBinary: () => compareBinary
});
function byteRange({ start_line = 1, end_line = Infinity }) {
  if (end_line > start_line) return [start_line - 1, end_line - 1];
  throw new Error(
    `end_line (${end_line}) must be after start_line (${start_line}): in binary files they count bytes, and the byte at end_line is left out`
  );
}
function hexAt({ file, start: start2, length }, offset) {
  const bytes = file.read(Buffer.alloc(Math.min(SHOWN_BYTES, length - offset)), start2 + offset);
  return bytes.toString("hex").replace(/..(?=.)/g, "$& ");
}
function compareBytes(baseline, actual, recorder) {
  const length = Math.min(baseline.length, actual.length);
  const [left, right] = [Buffer.allocUnsafeSlow(BLOCK_BYTES3), Buffer.allocUnsafeSlow(BLOCK_BYTES3)];
  let [equal, listed, shownUntil] = [0, 0, 0];
  for (let offset = 0; offset < length; offset += BLOCK_BYTES3) {
    recorder.progress();
    const read = ({ file, start: start2 }, buffer) => file.read(buffer.subarray(0, length - offset), start2 + offset);
    const [b, a] = [read(baseline, left), read(actual, right)];
    equal += b.equals(a) ? b.length : countEqual(b, a);
    while (listed < LISTED_PLACES && equal < offset + b.length) {
      const from = Math.max(0, shownUntil - offset);
      const at = offset + from + equalRun(b, from, a, from);
      if (at >= offset + b.length) break;
      const place = {
        position: `byte ${baseline.start + at}`,
        expected: hexAt(baseline, at),
        actual: hexAt(actual, at)
      };
      recorder.differ({ ...place, diff_type: "content" }, 0);
      [listed, shownUntil] = [listed + 1, at + SHOWN_BYTES];
    }
  }
  recorder.countMore(length - equal);
  return equal;
}
function compareSizes(baseline, actual, recorder) {
  const [common, surplus] = [Math.min(baseline.length, actual.length), baseline.length - actual.length];
  if (surplus === 0) return;
  const tail = (span) => span.length > common ? hexAt(span, common) : null;
  const place = { position: `byte ${baseline.start + common}`, expected: tail(baseline), actual: tail(actual) };
  recorder.differ({ ...place, diff_type: surplus > 0 ? "missing" : "extra" }, Math.abs(surplus));
}
function similarity(baseline, actual, equalInPlace, progress) {
  const total = baseline.length + actual.length;
  if (2 * equalInPlace === total) return 1;
  const whole = ({ file, start: start2, length }) => file.read(Buffer.allocUnsafe(length), start2);
  const exact = total <= LIMITS.exactSimilarityBytes ? countShared(whole(baseline), whole(actual)) : void 0;
  return 2 * (exact ?? Math.max(equalInPlace, estimateShared(baseline, actual, progress))) / total;
}
function compareBinary(pair, options2, recorder) {
  const [start2, end] = byteRange(options2);
  const sizes = { baseline: statSync(pair.baseline.path).size, actual: statSync(pair.actual.path).size };
  if (start2 > 0 && start2 >= Math.max(sizes.baseline, sizes.actual)) {
    throw new Error(
      `start_line (${start2 + 1}), which counts bytes here, is past the end of both ${pair.baseline.name} and ${pair.actual.name}`
    );
  }
  const files = [];
  const open3 = (side2) => {
    const file = new BlockFile(pair[side2].path);
    files.push(file);
    return { file, start: start2, length: Math.max(0, Math.min(end, sizes[side2]) - start2) };
  };
  try {
    const [baseline, actual] = [open3("baseline"), open3("actual")];
    if (baseline.length !== actual.length) {
      const [expected, found] = [plural(sizes.baseline, "byte"), plural(sizes.actual, "byte")];
      recorder.differ({ position: "file size", expected, actual: found, diff_type: "size" }, 0);
    }
    const equal = compareBytes(baseline, actual, recorder);
    compareSizes(baseline, actual, recorder);
    if (options2.similarity) recorder.similarity = similarity(baseline, actual, equal, recorder.progress);
  } finally {
    for (const file of files) file.close();
  }
}
var BLOCK_BYTES3, SHOWN_BYTES, LISTED_PLACES;
var init_compare = __esm({
  "src/compare/binary/compare.ts"() {
    "use strict";
    init_node_fs();
    init_block_file();
    init_limits();
    init_format();
    init_equal_run();
    init_estimate();
    init_shared_blocks();
    BLOCK_BYTES3 = 256 * KIB;
    SHOWN_BYTES = 16;
    LISTED_PLACES = 10;
  }
});

// src/compare/same-bytes.ts
function haveSameBytes({ baseline, actual }, progress) {
  const [first, second] = [Buffer.allocUnsafe(BLOCK_BYTES4), Buffer.allocUnsafe(BLOCK_BYTES4)];
  const opened = new BlockFile(baseline.path);
  let other;
  try {
    other = new BlockFile(actual.path);
    for (let position2 = 0; ; position2 += BLOCK_BYTES4) {
      const block = opened.read(first, position2);
      if (!block.equals(other.read(second, position2))) return false;
      if (block.length < BLOCK_BYTES4) return true;
      progress();
    }
  } finally {
    opened.close();
    other?.close();
  }
}
var BLOCK_BYTES4;
var init_same_bytes = __esm({
  "src/compare/same-bytes.ts"() {
    "use strict";
    init_block_file();
    init_limits();
    BLOCK_BYTES4 = 256 * KIB;
  }
});

// src/compare/text/binary-content.ts
function isWordless(path) {
  const head = readAt(path, 0, HEAD_BYTES2);
  const whole = head.length < HEAD_BYTES2 ? head : head.subarray(0, uncutLength(head));
  return !isUtf8(whole) && !/\w\0{0,3}\w/.test(head.toString("latin1"));
}
function compareBinaryContent(pair, texts, { transform: transform2, rtol, atol, encoding, start_line, end_line, start_column, end_column }, recorder) {
  if (transform2?.length || haveSameBytes(pair, recorder.progress)) return;
  function* pieces2(side2) {
    for (const piece of texts[side2].strings()) {
      recorder.progress();
      yield piece;
    }
  }
  const hasTolerance = (rtol ?? atol) !== void 0;
  const isDoubtful = () => encoding === void 0 && isWordless(pair.baseline.path) && isWordless(pair.actual.path);
  const found = contentOf(pieces2("actual"));
  const content = found === "text" && isDoubtful() ? "doubtful" : found;
  if (content === "text" || content === "doubtful" && hasTolerance) return;
  const isWhole2 = (start_line ?? end_line ?? start_column ?? end_column) === void 0;
  const mayDiffer = content === "doubtful" || hasTolerance || !isWhole2;
  if (mayDiffer && lineEndDigest(pieces2("baseline"), content) === lineEndDigest(pieces2("actual"), content)) return;
  recorder.warn("it holds bytes that are not text, so it was compared byte by byte");
  compareBinary(pair, {}, recorder);
}
var HEAD_BYTES2;
var init_binary_content = __esm({
  "src/compare/text/binary-content.ts"() {
    "use strict";
    init_node_buffer();
    init_binary();
    init_block_file();
    init_encoding();
    init_limits();
    init_compare();
    init_same_bytes();
    HEAD_BYTES2 = 4 * KIB;
  }
});

// src/text/first-difference.ts
function firstDifference(a, b) {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}
var init_first_difference = __esm({
  "src/text/first-difference.ts"() {
    "use strict";
  }
});

// src/compare/text/show.ts
function excerpt(text2, from) {
  return from <= 0 ? clip(text2, SHOWN_CHARS) : clip(clipStart(text2, from), SHOWN_CHARS + 1);
}
function showLine({ text: text2 }) {
  const shown = reveal(excerpt(text2, 0));
  return withoutBlanks(shown) === "" ? markBlanks(shown) : shown;
}
function endNote({ end }, other) {
  if (end === other.end) return "";
  return end === "" ? " [no newline at end of file]" : end === "\r\n" ? " [CRLF]" : other.end === "" ? "" : " [LF]";
}
function showPair(baseline, actual) {
  const [b, a] = [baseline.text, actual.text];
  const same = firstDifference(b, a);
  const from = same < SHOWN_CHARS - CHARS_BEFORE || Math.max(b.length, a.length) <= SHOWN_CHARS ? 0 : same - CHARS_BEFORE;
  const differsIn = (normal) => b !== a && normal(b) === normal(a);
  const [inBlanks, inAccents] = [differsIn(withoutBlanks), differsIn((text2) => text2.normalize())];
  const show3 = (line, other) => {
    const shown = reveal(excerpt(line.text, from));
    return (inBlanks ? markBlanks(shown) : inAccents ? shown.replace(new RegExp("\\p{M}", "gu"), nameOf) : shown) + endNote(line, other);
  };
  return [show3(baseline, actual), show3(actual, baseline)];
}
function nearDifference(readers, baseline, actual) {
  const [left, right] = [readers[0].piecesOf(baseline.number), readers[1].piecesOf(actual.number)];
  const more = (pieces2) => pieces2.next().value ?? NOTHING;
  let [before, b, a] = [NOTHING, more(left), more(right)];
  for (let run = equalRun(b, 0, a, 0); run > 0; run = equalRun(b, 0, a, 0)) {
    before = Buffer.concat([before, b.subarray(Math.max(0, run - AROUND_BYTES), run)]).subarray(-AROUND_BYTES);
    b = run < b.length ? b.subarray(run) : more(left);
    a = run < a.length ? a.subarray(run) : more(right);
  }
  const part = ({ number: number4 }, rest, pieces2) => {
    const start2 = Buffer.concat([before, rest.subarray(0, AROUND_BYTES)]);
    const after2 = rest.length < AROUND_BYTES ? more(pieces2).subarray(0, AROUND_BYTES) : NOTHING;
    const [text2 = "", end] = Buffer.concat([start2, after2]).toString().split(/(\r?\n)/);
    return { number: number4, text: text2, end: end ?? (rest.length + after2.length < AROUND_BYTES ? "" : "\n") };
  };
  return [part(baseline, b, left), part(actual, a, right)];
}
var SHOWN_CHARS, CHARS_BEFORE, UNSEEN, nameOf, reveal, markBlanks, withoutBlanks, AROUND_BYTES, NOTHING;
var init_show = __esm({
  "src/compare/text/show.ts"() {
    "use strict";
    init_charsets();
    init_first_difference();
    init_format();
    init_printable();
    init_equal_run();
    SHOWN_CHARS = 200;
    CHARS_BEFORE = 60;
    UNSEEN = /(?![ \t])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
    nameOf = (char) => char < " " ? controlPicture(char) : `<${codePointName(char)}>`;
    reveal = (text2) => showStrayBytes(text2).replace(UNSEEN, nameOf);
    markBlanks = (text2) => text2.replaceAll(" ", "\xB7").replaceAll("	", "\u2192");
    withoutBlanks = (text2) => text2.replace(/[ \t]/g, "");
    AROUND_BYTES = 4 * SHOWN_CHARS;
    NOTHING = Buffer.alloc(0);
  }
});

// src/compare/text/hunks.ts
function follows(row, last) {
  const step = (text2) => text2 === null ? 0 : 1;
  return row.baselineAt === last.baselineAt + step(last.expected) && row.actualAt === last.actualAt + step(last.actual);
}
function changedLines(run) {
  const removed = ({ expected }) => expected === null ? [] : [`-${expected}`];
  const added = ({ actual }) => actual === null ? [] : [`+${actual}`];
  if (run.length > LONGEST_GROUP) return run.flatMap((row) => [...removed(row), ...added(row)]);
  return [...run.flatMap(removed), ...run.flatMap(added)];
}
function linesOf(rows) {
  const lines = [];
  const run = [];
  for (const row of rows) {
    if (row.isChange) run.push(row);
    else lines.push(...changedLines(run.splice(0)), ` ${row.expected}`);
  }
  return [...lines, ...changedLines(run)];
}
var CONTEXT_LINES, LONGEST_HUNK, LONGEST_GROUP, BLANKS_HINT, isBlank, HunkWriter;
var init_hunks = __esm({
  "src/compare/text/hunks.ts"() {
    "use strict";
    init_limits();
    init_show();
    CONTEXT_LINES = 3;
    LONGEST_HUNK = 50;
    LONGEST_GROUP = 4;
    BLANKS_HINT = "the files differ only in blank lines. `transform: [exclude: '^\\s*$']` leaves those out";
    isBlank = (line) => line !== void 0 && !line.digest && line.text.trim() === "";
    HunkWriter = class {
      #recorder;
      #showPair;
      #rows = [];
      /** The latest lines that are the same and in no hunk yet. */
      #context = [];
      #sinceChange = Infinity;
      #changes = 0;
      #firstChange;
      #lastLine = 1;
      #hasRoom = true;
      #isOnlyBlanks = true;
      #baselineAt;
      #actualAt;
      constructor(recorder, firstLine, showPair2) {
        this.#recorder = recorder;
        this.#showPair = showPair2;
        this.#baselineAt = this.#actualAt = firstLine;
      }
      /** Whether lines that are the same may go unmentioned, but for the last CONTEXT_LINES before a change. */
      get isIdle() {
        return this.#sinceChange > 2 * CONTEXT_LINES;
      }
      same(baseline, actual) {
        [this.#baselineAt, this.#actualAt] = [baseline.number + 1, actual.number + 1];
        this.#lastLine = Math.max(this.#lastLine, baseline.number);
        if (++this.#sinceChange <= CONTEXT_LINES) this.#addContext(baseline, actual);
        else if (this.#context.push([baseline, actual]) > CONTEXT_LINES) this.#context.shift();
      }
      change(baseline, actual, verdict) {
        const [baselineAt, actualAt] = [baseline?.number ?? this.#baselineAt, actual?.number ?? this.#actualAt];
        [this.#baselineAt, this.#actualAt] = [baselineAt + (baseline ? 1 : 0), actualAt + (actual ? 1 : 0)];
        this.#sinceChange = 0;
        this.#firstChange ??= baselineAt;
        this.#isOnlyBlanks &&= !(baseline && actual) && isBlank(baseline ?? actual);
        this.#lastLine = Math.max(this.#lastLine, baseline?.number ?? 0);
        const count2 = verdict === "numbers" ? 0 : 1;
        this.#changes += count2;
        if (!this.#hasRoom && (count2 === 0 || this.#changes > LIMITS.listedDifferences)) {
          this.#recorder.countMore(count2);
          return;
        }
        const [expected, found] = baseline && actual ? this.#showPair(baseline, actual) : [baseline ? showLine(baseline) : null, actual ? showLine(actual) : null];
        if (count2 > 0) {
          const diff_type = baseline && actual ? "content" : baseline ? "missing" : "extra";
          const position2 = `line ${baseline ? baselineAt : actualAt}`;
          this.#recorder.differ({ position: position2, expected, actual: found, diff_type, source: "hunks" });
        }
        for (const pair of this.#context.splice(0)) this.#addContext(...pair);
        this.#add({ isChange: true, baselineAt, actualAt, expected, actual: found });
      }
      finish() {
        this.#flush();
        if (this.#firstChange === void 0) return;
        this.#recorder.baselineLine = Math.min(this.#firstChange, this.#lastLine);
        if (this.#isOnlyBlanks) this.#recorder.warn(BLANKS_HINT);
      }
      #flush() {
        const rows = this.#rows.splice(0);
        const [first] = rows;
        if (!first || !rows.some(({ isChange }) => isChange)) return;
        this.#hasRoom = this.#recorder.hunk({
          baseline_start: first.baselineAt,
          actual_start: first.actualAt,
          lines: linesOf(rows)
        });
      }
      #addContext(baseline, actual) {
        if (!this.#hasRoom) return;
        const text2 = baseline.text.trim() === "" ? "" : showLine(baseline);
        this.#add({ isChange: false, baselineAt: baseline.number, actualAt: actual.number, expected: text2, actual: text2 });
      }
      /** A hunk ends where the numbers jump, as they also do after a transform, so that every number in it is true. */
      #add(row) {
        const last = this.#rows.at(-1);
        if (last && (!follows(row, last) || row.isChange && this.#rows.length >= LONGEST_HUNK)) this.#flush();
        if (this.#hasRoom) this.#rows.push(row);
      }
    };
  }
});

// src/compare/text/judge.ts
function tooLong(name, { number: number4 }, what) {
  const limit = formatBytes(LIMITS.lineBytes);
  return new Error(
    `${name}:${number4}: the line is longer than ${limit}, the limit for ${what}. Compare it exactly, or set \`end_column\``
  );
}
var isEqual, exactKey, EXACT_JUDGE;
var init_judge = __esm({
  "src/compare/text/judge.ts"() {
    "use strict";
    init_limits();
    init_format();
    isEqual = (a, b) => a.text === b.text && a.end === b.end && a.digest === b.digest;
    exactKey = ({ text: text2, end, digest }) => digest ?? (end === "\n" && text2 !== "" ? text2 : `${text2}
${end}`);
    EXACT_JUDGE = {
      keysNear: () => exactKey,
      fits: isEqual,
      decide: (baseline, actual) => isEqual(baseline, actual) ? "same" : "text"
    };
  }
});

// src/compare/text/line-ends.ts
function unifyLineEnds(block) {
  let kept = block.indexOf(CR2);
  if (kept < 0) return block;
  for (let at = kept, { length } = block; at < length; at++) {
    const byte = block[at] ?? 0;
    if (byte === CR2 && at + 1 < length && block[at + 1] === LF) continue;
    block[kept++] = byte === CR2 ? LF : byte;
  }
  return block.subarray(0, kept);
}
function countInWords(words) {
  let others = 0;
  for (let at = 0; at < words.length; ) {
    let lanes = 0;
    for (const stop = Math.min(words.length, at + WORDS_PER_SUM); at < stop; at++) {
      const word = (words[at] ?? 0) ^ 168430090;
      lanes = lanes + (((word & 2139062143) + 2139062143 | word) >>> 7 & 16843009) | 0;
    }
    others += (lanes & 255) + (lanes >>> 8 & 255) + (lanes >>> 16 & 255) + (lanes >>> 24);
  }
  return words.length * 4 - others;
}
function countLines(bytes) {
  const start2 = -bytes.byteOffset & 3;
  if (bytes.length <= start2) return countInBytes(bytes);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + start2, bytes.length - start2 >> 2);
  return countInBytes(bytes.subarray(0, start2)) + countInWords(words) + countInBytes(bytes.subarray(start2 + words.byteLength));
}
var LF, CR2, WORDS_PER_SUM, countInBytes;
var init_line_ends = __esm({
  "src/compare/text/line-ends.ts"() {
    "use strict";
    LF = 10;
    CR2 = 13;
    WORDS_PER_SUM = 255;
    countInBytes = (bytes) => bytes.reduce((count2, byte) => count2 + Number(byte === LF), 0);
  }
});

// src/compare/text/reader.ts
function lineOf(number4, bytes, start2, stop) {
  const end = bytes[stop - 1] !== LF ? "" : stop - start2 > 1 && bytes[stop - 2] === CR2 ? "\r\n" : "\n";
  return { number: number4, text: bytes.toString("utf8", start2, stop - end.length), end };
}
var BLOCK_BYTES5, HEAD_BYTES3, LineReader;
var init_reader = __esm({
  "src/compare/text/reader.ts"() {
    "use strict";
    init_node_crypto();
    init_limits();
    init_equal_run();
    init_line_ends();
    BLOCK_BYTES5 = 256 * KIB;
    HEAD_BYTES3 = KIB;
    LineReader = class {
      #blocks;
      #reading;
      #block = Buffer.alloc(0);
      #at = 0;
      #number;
      constructor(source, reading) {
        this.#blocks = source.bytes(Buffer.allocUnsafeSlow(BLOCK_BYTES5));
        this.#reading = reading;
        this.#number = reading.firstLine;
      }
      next() {
        if (!this.#fill()) return void 0;
        const [start2, end] = [this.#at, this.#block.indexOf(LF, this.#at)];
        if (end < 0) return this.#gather();
        this.#at = end + 1;
        return lineOf(this.#number++, this.#block, start2, end + 1);
      }
      /** The bytes of a line further on, with its end. Each piece lasts until the next is taken. */
      *piecesOf(number4) {
        while (this.#number <= number4 && this.#fill()) {
          const [start2, end] = [this.#at, this.#block.indexOf(LF, this.#at)];
          const isWanted = this.#number === number4;
          this.#at = end < 0 ? this.#block.length : end + 1;
          if (end >= 0) this.#number++;
          if (isWanted) yield this.#block.subarray(start2, this.#at);
        }
      }
      /** Moves both readers past lines that they share, all but the last `spared`. It may stop early. */
      skipShared(other, spared) {
        if (!this.#fill() || !other.#fill()) return;
        const shared = this.#block.subarray(this.#at, this.#at + equalRun(this.#block, this.#at, other.#block, other.#at));
        let end = shared.length;
        for (let count2 = 0; count2 <= spared && end >= 0; count2++) end = end === 0 ? -1 : shared.lastIndexOf(LF, end - 1);
        if (end < 0) return;
        const lines = countLines(shared.subarray(0, end + 1));
        for (const reader of [this, other]) {
          reader.#at += end + 1;
          reader.#number += lines;
        }
      }
      close() {
        this.#blocks.return();
      }
      #fill() {
        if (this.#at < this.#block.length) return true;
        this.#reading.progress();
        const { done, value: value2 } = this.#blocks.next();
        if (done) return false;
        this.#block = this.#reading.strictLineEnds ? value2 : unifyLineEnds(value2);
        this.#at = 0;
        return true;
      }
      /** A line that goes on past the block. */
      #gather() {
        const number4 = this.#number;
        const held = [];
        let length = 0;
        let hash;
        for (const piece of this.piecesOf(number4)) {
          length += piece.length;
          if (hash) hash.update(piece);
          else held.push(Buffer.from(piece));
          if (length > LIMITS.lineBytes) hash ??= held.reduce((sum2, part) => sum2.update(part), createHash("sha256"));
        }
        if (!hash) return lineOf(number4, Buffer.concat(held), 0, length);
        return { number: number4, text: Buffer.concat(held, HEAD_BYTES3).toString(), end: "\n", digest: hash.digest("hex") };
      }
    };
  }
});

// src/compare/tree/ignore.ts
function nameMatcher(pattern) {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === void 0) return (name) => name === pattern;
  return (name) => {
    let end = first.length;
    for (const part of middle) {
      const at = name.indexOf(part, end);
      if (at < 0) return false;
      end = at + part.length;
    }
    return name.startsWith(first) && name.endsWith(last) && end <= name.length - last.length;
  };
}
function advance(segments, step) {
  const [first] = segments;
  if (first === void 0) return [[]];
  if (first === ANY_DEPTH) return [segments, ...advance(segments.slice(1), step)];
  return first(step) ? [segments.slice(1)] : [];
}
var ANY_DEPTH, IgnorePaths;
var init_ignore = __esm({
  "src/compare/tree/ignore.ts"() {
    "use strict";
    init_errors();
    init_limits();
    init_nearest();
    ANY_DEPTH = "any depth";
    IgnorePaths = class {
      root;
      #syntax;
      #unmatched;
      #seen = /* @__PURE__ */ new Set();
      constructor(texts = [], syntax) {
        const rests = texts.map((text2) => {
          const segments = syntax.parse(text2);
          if (segments?.some((segment) => segment !== ANY_DEPTH)) return { text: text2, segments };
          const fault = segments ? "leaves nothing to compare" : "is no path";
          throw new InputError(`\`ignore\`: "${text2}" ${fault}. Write paths such as ${syntax.examples}`);
        });
        this.root = { path: "", rests };
        this.#syntax = syntax;
        this.#unmatched = new Set(texts);
      }
      /** Undefined if the step leads to something that is ignored, or starts from there. */
      enter(scope, step) {
        if (!scope || this.root.rests.length === 0) return scope;
        const rests = [];
        for (const { text: text2, segments: before } of scope.rests) {
          for (const segments of advance(before, step)) {
            if (!rests.some((rest) => rest.text === text2 && rest.segments.length === segments.length))
              rests.push({ text: text2, segments });
          }
        }
        const isCollecting = this.#unmatched.size > 0 && this.#seen.size < LIMITS.suggestedPaths;
        const path = isCollecting ? this.#syntax.join(scope.path, step) : "";
        if (isCollecting) this.#seen.add(path);
        const complete = rests.filter(({ segments }) => segments.length === 0);
        for (const { text: text2 } of complete) this.#unmatched.delete(text2);
        return complete.length > 0 ? void 0 : { path, rests };
      }
      /** Once both files are read. */
      warnings() {
        return [...this.#unmatched].map((text2) => {
          const near = nearest(text2, this.#seen, 3);
          return `\`ignore\`: "${text2}" matches nothing that is compared${near.length > 0 ? `. The nearest paths: ${near.join(", ")}` : ""}`;
        });
      }
    };
  }
});

// src/compare/text/tables.ts
function namesFor(line, { count: count2, cellCount }) {
  if (SENTENCE.test(line)) return void 0;
  const text2 = line.replace(COMMENT_MARK, "");
  const spaced = tidy(text2.split(WIDE_GAP));
  if (spaced.length === cellCount) return spaced;
  const words = tidy(text2.match(WORDS) ?? []);
  return words.length === cellCount && count2 * 2 > cellCount ? words : void 0;
}
var COMMENT_MARK, FILLER, SENTENCE, WORDS, WIDE_GAP, withoutUnit, tidy, TableFinder;
var init_tables = __esm({
  "src/compare/text/tables.ts"() {
    "use strict";
    init_limits();
    COMMENT_MARK = /^\s*(?:[#%!]+|\/\/)/;
    FILLER = /^(?:[^\p{L}\d([]|\([^()]*\)|\[[^[\]]*\])*$/u;
    SENTENCE = /:\s*$|\.\.\.\s*$/;
    WORDS = /(?:[^\s,;|([]| ?\([^()]*\)| ?\[[^[\]]*\])+/g;
    WIDE_GAP = /\s{2,}|[\t,;|]/;
    withoutUnit = (name) => name.replace(/[([][^([]*$/, "").trimEnd();
    tidy = (names2) => names2.map((name) => name.trim().replace(/^"(.*)"$/, "$1")).filter(Boolean);
    TableFinder = class {
      #header;
      #numbersInRow = 0;
      /** The last line of words, while no numbers have followed it. */
      #candidate;
      #sawBlank = false;
      #sawText = false;
      /** Takes each line in turn, and gives its header if it is a row of a table. */
      headerOf(line) {
        if (line.count === 0) {
          this.#passWords(line.text);
          return void 0;
        }
        const found = this.#candidate === void 0 ? void 0 : namesFor(this.#candidate, line);
        this.#candidate = void 0;
        if (found) [this.#header, this.#numbersInRow] = [{ names: found, key: found.join("\n") }, line.count];
        else if (this.#sawBlank && this.#sawText) this.#header = void 0;
        const isRow = line.cellCount === this.#header?.names.length && line.count >= this.#numbersInRow - 1;
        this.#sawText = !isRow;
        this.#sawBlank &&= !isRow;
        return isRow ? this.#header : void 0;
      }
      #passWords(text2) {
        const isShort = text2.length <= LIMITS.textHeaderChars;
        if (text2.trim() === "") this.#sawBlank = true;
        else if (!isShort || !FILLER.test(text2)) [this.#candidate, this.#sawText] = [isShort ? text2 : void 0, true];
      }
    };
  }
});

// src/compare/text/columns.ts
var Columns;
var init_columns = __esm({
  "src/compare/text/columns.ts"() {
    "use strict";
    init_limits();
    init_tally();
    init_ignore();
    init_tables();
    Columns = class {
      /** The numbers that stand under no header. */
      unnamed;
      /** The place of the number that is being tallied. */
      line = 0;
      index = 0;
      #tolerances;
      #byName = /* @__PURE__ */ new Map();
      /** Past the limit, columns share a tally with those of the same rule. */
      #byRule = /* @__PURE__ */ new Map();
      #header;
      #ofHeader = [];
      constructor(tolerances) {
        this.#tolerances = tolerances;
        this.unnamed = this.#create("", tolerances.general);
      }
      at(header, cell) {
        if (!header) return this.unnamed;
        if (header !== this.#header) [this.#header, this.#ofHeader] = [header, []];
        const column = this.#ofHeader[cell] ?? this.#named(header.names[cell]);
        this.#ofHeader[cell] = column;
        return column;
      }
      tallies() {
        return [this.unnamed, ...this.#byName.values(), ...this.#byRule.values()].map(({ tally }) => tally);
      }
      #named(name) {
        if (name === void 0) return this.unnamed;
        const known = this.#byName.get(name);
        if (known) return known;
        const rule = this.#tolerances.ruleFor((wanted) => [name, withoutUnit(name)].some(nameMatcher(wanted)));
        const hasRoom = this.#byName.size < LIMITS.textColumns;
        const column = hasRoom ? this.#create(name, rule) : this.#byRule.get(rule) ?? this.#create("", rule);
        if (hasRoom) this.#byName.set(name, column);
        else this.#byRule.set(rule, column);
        return column;
      }
      #create(name, rule) {
        const positionOf = () => name === "" ? `line ${this.line}, number ${this.index + 1}` : `line ${this.line}`;
        return { tally: new NumberTally(name, rule, positionOf), count: 0 };
      }
    };
  }
});

// src/compare/text/characters.ts
function matchesAt(pattern, text2, at) {
  pattern.lastIndex = at;
  return pattern.test(text2);
}
function kindsAt(text2, at) {
  const code = codeAt(text2, at);
  return code < 0 ? 0 : code < 128 ? ASCII[code] ?? 0 : findKinds(text2, at);
}
function skipDigits(text2, from) {
  let at = from;
  while (isDigit(codeAt(text2, at))) at++;
  return at;
}
var PLUS, MINUS, POINT, SLASH, ZERO, COLON, codeAt, isDigit, isSign, SPACE, SEPARATOR, LETTER, WORD, NUMBER_START, KINDS, findKinds, ASCII;
var init_characters2 = __esm({
  "src/compare/text/characters.ts"() {
    "use strict";
    [PLUS, MINUS, POINT, SLASH, ZERO, COLON] = [43, 45, 46, 47, 48, 58];
    codeAt = (text2, at) => at >= 0 && at < text2.length ? text2.charCodeAt(at) : -1;
    isDigit = (code) => code >= ZERO && code <= ZERO + 9;
    isSign = (code) => code === PLUS || code === MINUS;
    [SPACE, SEPARATOR, LETTER, WORD, NUMBER_START] = [1, 2, 4, 8, 16];
    KINDS = [
      [SPACE, /\s/uy],
      [SEPARATOR, /[\s,;|=()[\]]/uy],
      [LETTER, new RegExp("\\p{LC}", "uy")],
      [WORD, /[\p{LC}\d_]/uy],
      [NUMBER_START, /[-+.\dnNiI]/uy]
    ];
    findKinds = (text2, at) => KINDS.reduce((kinds, [kind, pattern]) => matchesAt(pattern, text2, at) ? kinds | kind : kinds, 0);
    ASCII = Uint8Array.from({ length: 128 }, (_, code) => findKinds(String.fromCharCode(code), 0));
  }
});

// src/compare/text/number-reader.ts
function isApart(text2, at) {
  const before = codeAt(text2, at - 1);
  if (before === POINT || isSign(before)) return !(kindsAt(text2, at - 2) & WORD);
  const earlier = codeAt(text2, at - 2);
  if ((earlier === LOWER_N || earlier === COLON) && matchesAt(AFTER_VERSION, text2, at)) return false;
  return !(kindsAt(text2, at - 1) & WORD);
}
function isEnd(text2, at) {
  const code = codeAt(text2, at);
  if (code === MINUS) return !isDigit(codeAt(text2, at + 1));
  return !(kindsAt(text2, code === POINT ? at + 1 : at) & WORD);
}
function pointOf(text2, at) {
  const point = skipDigits(text2, at);
  return codeAt(text2, point) === POINT && isDigit(codeAt(text2, point + 1)) ? point : -1;
}
function exponentEnd(text2, at) {
  const code = codeAt(text2, at);
  if (isSign(code)) return isDigit(codeAt(text2, at - 1)) && skipDigits(text2, at + 1) === at + 4 ? at + 4 : at;
  if (!isExponentLetter(code)) return at;
  const digits = isSign(codeAt(text2, at + 1)) ? at + 2 : at + 1;
  const end = skipDigits(text2, digits);
  return end > digits ? end : at;
}
function isScientific(text2, at) {
  const point = pointOf(text2, at);
  if (point < 0 || point > at + 1) return false;
  const fractionEnd = skipDigits(text2, point + 1);
  return exponentEnd(text2, fractionEnd) > fractionEnd;
}
function fullColumnAfter(text2, at) {
  const hasLetter = isExponentLetter(codeAt(text2, at));
  const sign = hasLetter ? at + 1 : at;
  if (!isSign(codeAt(text2, sign))) return -1;
  const point = pointOf(text2, sign + 1);
  const digits = point - sign - 1;
  if (digits > 4 || digits < (hasLetter ? 2 : 4)) return -1;
  const next = digits === 2 ? point : point - 1;
  return isScientific(text2, next) ? next : -1;
}
function endsDecimal(text2, end) {
  if (isEnd(text2, end) || isSignedDecimal(text2, end)) return true;
  let unitEnd = end;
  while (kindsAt(text2, unitEnd) & LETTER) unitEnd++;
  return unitEnd > end && isDigit(codeAt(text2, end - 1)) && isEnd(text2, unitEnd);
}
function isColumnAfterWhole(text2, start2, end) {
  if (!isSignedDecimal(text2, end)) return false;
  const fraction = pointOf(text2, end + 1) + 1;
  const fractionEnd = skipDigits(text2, fraction);
  const isPadded = kindsAt(text2, start2 - 1) & kindsAt(text2, start2 - 2) & SPACE;
  if (isScientific(text2, end + 1)) return true;
  return isPadded !== 0 && fractionEnd - fraction >= 3 && endsDecimal(text2, fractionEnd);
}
function wholeExponentEnd(text2, at) {
  const code = codeAt(text2, at);
  if (!isExponentLetter(code)) return at;
  const end = exponentEnd(text2, at);
  return isSign(codeAt(text2, at + 1)) || (code | CASE_BIT) === LOWER_E && end <= at + 4 ? end : at;
}
function exponentOf(text2, start2, end) {
  let [exponent, sign] = [0, 1];
  for (let at = start2; at < end; at++) {
    const code = text2.charCodeAt(at);
    if (code === MINUS) sign = -1;
    else if (isDigit(code)) exponent = exponent * 10 + (code - ZERO);
  }
  return sign * exponent;
}
function scaleDigits(digits, power) {
  if (digits >= EXACT_DIGITS) return Number.NaN;
  if (Math.abs(power) > EXACT_POWER && digits % 10 === 0) return digits === 0 ? 0 : scaleDigits(digits / 10, power + 1);
  if (Math.abs(power) >= POWERS.length) return Number.NaN;
  return power < 0 ? digits / (POWERS[-power] ?? 1) : digits * (POWERS[power] ?? 1);
}
var LOWER_D, LOWER_E, LOWER_N, CASE_BIT, AFTER_VERSION, AFTER_DECIMAL, AFTER_MINUTES, NOT_FINITE2, EXACT_DIGITS, EXACT_POWER, POWERS, isSignedDecimal, isExponentLetter, isDateMark, NumberReader;
var init_number_reader = __esm({
  "src/compare/text/number-reader.ts"() {
    "use strict";
    init_decimal();
    init_characters2();
    [LOWER_D, LOWER_E, LOWER_N, CASE_BIT] = [100, 101, 110, 32];
    AFTER_VERSION = /(?<=[Vv]ersion:? )/y;
    AFTER_DECIMAL = /(?<=\.\d+(?:[EeDd][+-]?\d+)?)/y;
    AFTER_MINUTES = /(?<=\d:\d\d:)/y;
    NOT_FINITE2 = /nan|NaN|NAN|[Ii]nf(?:inity)?|INF(?:INITY)?/y;
    [EXACT_DIGITS, EXACT_POWER] = [1e15, 22];
    POWERS = Float64Array.from({ length: 290 }, (_, power) => Number(`1e${power}`));
    isSignedDecimal = (text2, at) => isSign(codeAt(text2, at)) && pointOf(text2, at + 1) >= 0;
    isExponentLetter = (code) => (code | CASE_BIT) === LOWER_E || (code | CASE_BIT) === LOWER_D;
    isDateMark = (code) => code === COLON || code === SLASH;
    NumberReader = class {
      end = 0;
      value = 0;
      /** Written with no point and no exponent. */
      isWhole = false;
      /** Where a number that touches the last one starts. */
      #nextColumn = -1;
      startLine() {
        this.#nextColumn = -1;
      }
      /** Whether a number starts here. */
      read(text2, start2) {
        if (start2 !== this.#nextColumn && !isApart(text2, start2)) {
          if (!isSignedDecimal(text2, start2) || !matchesAt(AFTER_DECIMAL, text2, start2)) return false;
        }
        const sign = text2.charCodeAt(start2);
        const first = isSign(sign) ? start2 + 1 : start2;
        let at = first;
        let point = -1;
        let digits = 0;
        for (; at < text2.length; at++) {
          const code = text2.charCodeAt(at);
          if (isDigit(code)) digits = digits * 10 + (code - ZERO);
          else if (code === POINT && point < 0 && codeAt(text2, at + 1) !== POINT) point = at;
          else break;
        }
        if (at === first) return this.#readNotFinite(text2, start2, first);
        const end = point < 0 ? this.#wholeEnd(text2, start2, first, at) : this.#decimalEnd(text2, first, point, at);
        if (end < 0) return point > first && this.#readBeforePoint(text2, start2, first, point);
        const size = scaleDigits(digits, exponentOf(text2, at, end) - (point < 0 ? 0 : at - point - 1));
        if (Number.isNaN(size)) return this.#parse(text2, start2, end, point < 0 && end === at);
        this.end = end;
        this.value = sign === MINUS ? -size : size;
        this.isWhole = point < 0 && end === at;
        return true;
      }
      /** The seconds of a time of day are no number. */
      #decimalEnd(text2, first, point, fractionEnd) {
        const before = codeAt(text2, first - 1);
        if (point === first && (fractionEnd === point + 1 || before === POINT)) return -1;
        if (before === COLON && matchesAt(AFTER_MINUTES, text2, first)) return -1;
        const longest = exponentEnd(text2, fractionEnd);
        if (kindsAt(text2, longest) & SPACE) return longest;
        this.#nextColumn = fullColumnAfter(text2, fractionEnd);
        if (this.#nextColumn >= 0) return this.#nextColumn;
        const end = endsDecimal(text2, longest) ? longest : endsDecimal(text2, fractionEnd) ? fractionEnd : -1;
        if (end >= 0 && isSignedDecimal(text2, end)) this.#nextColumn = end;
        return end;
      }
      /** Not a part of a date or a time. Leading zeros mark a name, or the digits after a decimal comma. */
      #wholeEnd(text2, start2, first, digitsEnd) {
        if (isDateMark(codeAt(text2, first - 1)) && isDigit(codeAt(text2, first - 2))) return -1;
        if (text2.charCodeAt(first) === ZERO && digitsEnd > first + 1) return -1;
        const end = wholeExponentEnd(text2, digitsEnd);
        if (isColumnAfterWhole(text2, start2, end)) {
          this.#nextColumn = end;
          return end;
        }
        if (isDateMark(codeAt(text2, end)) && isDigit(codeAt(text2, end + 1))) return -1;
        return isEnd(text2, end) ? end : -1;
      }
      /** The point may be a full stop, as in `25.-0`. */
      #readBeforePoint(text2, start2, first, point) {
        return this.#wholeEnd(text2, start2, first, point) === point && this.#parse(text2, start2, point, true);
      }
      #readNotFinite(text2, start2, first) {
        if (!matchesAt(NOT_FINITE2, text2, first)) return false;
        const end = NOT_FINITE2.lastIndex;
        if (isSign(codeAt(text2, end)) && isScientific(text2, end + 1)) this.#nextColumn = end;
        else if (!isEnd(text2, end)) return false;
        return this.#parse(text2, start2, end, false);
      }
      #parse(text2, start2, end, isWhole2) {
        const written = text2.slice(start2, end);
        this.end = end;
        this.value = Number(written) || (parseNumber(written) ?? Number.NaN);
        this.isWhole = isWhole2;
        return true;
      }
    };
  }
});

// src/compare/text/numbers.ts
var LineNumbers;
var init_numbers = __esm({
  "src/compare/text/numbers.ts"() {
    "use strict";
    init_characters2();
    init_number_reader();
    LineNumbers = class {
      text = "";
      count = 0;
      /** Numbers, and the words between them. */
      cellCount = 0;
      values = [];
      isWhole = [];
      /** The place of each number among the cells. */
      cells = [];
      #starts = [];
      #ends = [];
      #reader = new NumberReader();
      scan(text2) {
        if (text2 === this.text) return this;
        const reader = this.#reader;
        reader.startLine();
        let count2 = 0;
        let cells = 0;
        let isInCell = false;
        for (let at = 0; at < text2.length; ) {
          const kinds = kindsAt(text2, at);
          if (kinds & NUMBER_START && reader.read(text2, at)) {
            this.values[count2] = reader.value;
            this.isWhole[count2] = reader.isWhole;
            this.cells[count2] = cells++;
            this.#starts[count2] = at;
            this.#ends[count2++] = at = reader.end;
          } else {
            if (!isInCell && !(kinds & SEPARATOR)) cells++;
            at++;
          }
          isInCell = !(kinds & SEPARATOR);
        }
        this.text = text2;
        this.count = count2;
        this.cellCount = cells;
        return this;
      }
      /** What a number adds to a scale: nothing if it is whole or not finite. */
      magnitude(index) {
        const size = Math.abs(this.values[index] ?? 0);
        return size < Infinity && !this.isWhole[index] ? size : 0;
      }
      written(index) {
        return this.text.slice(this.#starts[index], this.#ends[index]);
      }
      isWrittenAs(other, index) {
        const start2 = this.#starts[index] ?? 0;
        return this.#holds(start2, this.#ends[index] ?? 0, other, other.#starts[index] ?? 0, other.#ends[index] ?? 0);
      }
      /** The text around the numbers, less their padding, with a line break in the place of each. */
      frame() {
        let frame = "";
        for (let gap = 0; gap <= this.count; gap++) {
          const start2 = this.#gapStart(gap);
          frame += (gap > 0 ? "\n" : "") + this.text.slice(start2, this.#gapEnd(gap, start2));
        }
        return frame;
      }
      /** The same as comparing frames, without making them. */
      hasFrameOf(other) {
        if (this.count !== other.count) return false;
        for (let gap = 0; gap <= this.count; gap++) {
          const start2 = this.#gapStart(gap);
          const otherStart = other.#gapStart(gap);
          if (!this.#holds(start2, this.#gapEnd(gap, start2), other, otherStart, other.#gapEnd(gap, otherStart)))
            return false;
        }
        return true;
      }
      #gapStart(gap) {
        if (gap === 0) return 0;
        let start2 = this.#ends[gap - 1] ?? 0;
        while (kindsAt(this.text, start2) & SPACE) start2++;
        return start2;
      }
      #gapEnd(gap, start2) {
        if (gap === this.count) return this.text.length;
        let end = this.#starts[gap] ?? 0;
        while (end > start2 && kindsAt(this.text, end - 1) & SPACE) end--;
        return end;
      }
      #holds(start2, end, other, otherStart, otherEnd) {
        if (end - start2 !== otherEnd - otherStart) return false;
        for (let step = 0; step < end - start2; step++) {
          if (this.text.charCodeAt(start2 + step) !== other.text.charCodeAt(otherStart + step)) return false;
        }
        return true;
      }
    };
  }
});

// src/compare/text/scales.ts
var tableOf, Scales;
var init_scales = __esm({
  "src/compare/text/scales.ts"() {
    "use strict";
    init_limits();
    tableOf = (header, { cellCount }) => header?.key ?? cellCount;
    Scales = class {
      block = 0;
      #columns = /* @__PURE__ */ new Map();
      add(line, header) {
        if (line.count === 0) return;
        let columns = this.#columns.get(tableOf(header, line));
        if (!columns) {
          columns = new Array(line.cellCount).fill(0);
          if (this.#columns.size < LIMITS.textColumns) this.#columns.set(tableOf(header, line), columns);
        }
        for (let index = 0; index < line.count; index++) {
          const size = line.magnitude(index);
          const cell = line.cells[index] ?? 0;
          if (size > (columns[cell] ?? 0)) columns[cell] = size;
          if (size > this.block) this.block = size;
        }
      }
      /** For each cell of the line. */
      columnsOf(line, header) {
        return this.#columns.get(tableOf(header, line));
      }
    };
  }
});

// src/compare/text/layout.ts
function* scalesOfBlocks(lines, startsBlock) {
  const [numbers, tables] = [new LineNumbers(), new TableFinder()];
  let scales;
  for (let line = lines.next(); line; line = lines.next()) {
    if (!scales || startsBlock(line.text)) {
      if (scales) yield scales;
      scales = new Scales();
    }
    scales.add(numbers.scan(readableText(line)), tables.headerOf(numbers));
  }
  if (scales) yield scales;
}
var isBlank2, readableText, LayoutReader;
var init_layout = __esm({
  "src/compare/text/layout.ts"() {
    "use strict";
    init_compile();
    init_numbers();
    init_scales();
    init_tables();
    isBlank2 = (text2) => text2.trim() === "";
    readableText = ({ text: text2, digest }) => digest ? "" : text2;
    LayoutReader = class {
      /** A `block_start` that no line has matched so far. */
      unmatched;
      #lines;
      #numbers;
      #startsBlock;
      #scales;
      #tables = new TableFinder();
      #layout;
      /** `scout` gives the same lines again, where scales are needed. Each line is left scanned in `numbers`. */
      constructor(lines, numbers, scout, blockStart) {
        const pattern = blockStart === void 0 ? void 0 : compilePattern(blockStart);
        this.#lines = lines;
        this.#numbers = numbers;
        this.#startsBlock = pattern ? (text2) => pattern.test(text2) : isBlank2;
        this.#scales = scout && scalesOfBlocks(scout, this.#startsBlock);
        this.unmatched = blockStart;
      }
      next() {
        const line = this.#lines.next();
        if (!line) return void 0;
        const { number: number4, text: text2, end, digest } = line;
        const header = this.#tables.headerOf(this.#numbers.scan(readableText(line)));
        const startsBlock = this.#startsBlock(text2);
        if (startsBlock) this.unmatched = void 0;
        if (startsBlock || !this.#layout) this.#layout = { blockLine: number4, scales: this.#scales?.next().value, header };
        else if (header !== this.#layout.header) this.#layout = { ...this.#layout, header };
        return { number: number4, text: text2, end, digest, layout: this.#layout };
      }
    };
  }
});

// src/compare/text/tolerant-judge.ts
function bucket(value2, rtol, atol) {
  if (rtol === 0) return atol === 0 ? value2 : Math.round(value2 / atol / KEY_WIDTH);
  const size = Math.abs(value2);
  const scaled2 = atol === 0 ? Math.log(size) - Math.log(Number.MIN_VALUE) : Math.log1p(size * rtol / atol);
  return Math.sign(value2) * Math.round(scaled2 / rtol / KEY_WIDTH);
}
function scaleOf({ relativeTo: relativeTo2 }, layout, line, index) {
  if (relativeTo2 === "block") return layout?.scales?.block ?? 0;
  if (relativeTo2 === "column") return layout?.scales?.columnsOf(line, layout.header)?.[line.cells[index] ?? 0] ?? 0;
  return 0;
}
var KEY_WIDTH, blurOf, TolerantJudge;
var init_tolerant_judge = __esm({
  "src/compare/text/tolerant-judge.ts"() {
    "use strict";
    init_tally();
    init_columns();
    init_judge();
    init_layout();
    init_numbers();
    KEY_WIDTH = 16;
    blurOf = (b, a) => (Math.abs(b) + Math.abs(a)) * ROUNDING;
    TolerantJudge = class {
      #columns;
      #baselineName;
      #expected = new LineNumbers();
      #found = new LineNumbers();
      /** A tally shows few of its numbers, and only those are cut out of their lines. */
      #shownExpected = { toString: () => this.#expected.written(this.#columns.index) };
      #shownFound = { toString: () => this.#found.written(this.#columns.index) };
      #reader;
      #keys;
      #hasOneRule;
      #blockLine;
      /** The pair that fitted last: `decide` mostly follows `fits`. */
      #framedBaseline;
      #framedActual;
      constructor(tolerances, baselineName) {
        this.#columns = new Columns(tolerances);
        this.#baselineName = baselineName;
        this.#hasOneRule = !tolerances.needsScales && tolerances.names.length === 0;
      }
      /** The baseline's lines must come through this. */
      layOut(lines, scout, blockStart) {
        this.#reader = new LayoutReader(lines, this.#expected, scout, blockStart);
        return this.#reader;
      }
      /** The actual file has no scales or headers of its own, so the lines ahead borrow those of this place. */
      keysNear(baseline) {
        const layout = this.#hasOneRule ? void 0 : baseline.layout;
        if (!this.#keys || this.#keys.layout !== layout) this.#keys = { layout, keyOf: (line) => this.#key(line, layout) };
        return this.#keys.keyOf;
      }
      fits(baseline, actual) {
        if (isEqual(baseline, actual)) return true;
        if (!this.#haveOneFrame(baseline, actual)) return false;
        const expected = this.#expected;
        for (let index = 0; index < expected.count; index++) {
          const b = expected.values[index] ?? 0;
          const a = this.#found.values[index] ?? 0;
          if (Object.is(b, a)) continue;
          const { tally } = this.#columns.at(baseline.layout?.header, expected.cells[index] ?? 0);
          if (!(Math.abs(a - b) <= this.#aim(tally, baseline, index, b, a) + blurOf(b, a))) return false;
        }
        return true;
      }
      decide(baseline, actual) {
        const areEqual = isEqual(baseline, actual);
        if (!areEqual && baseline.digest && actual.digest) throw tooLong(this.#baselineName, baseline, "a tolerance");
        if (!areEqual && !this.#haveOneFrame(baseline, actual)) return "text";
        const expected = this.#expected.scan(readableText(baseline));
        this.#enter(baseline);
        let verdict = "same";
        for (let index = 0; index < expected.count; index++) {
          const column = this.#columns.at(baseline.layout?.header, expected.cells[index] ?? 0);
          const place = column.count++;
          if (areEqual || expected.isWrittenAs(this.#found, index)) column.tally.addEqual(1, expected.magnitude(index));
          else if (!this.#add(column.tally, baseline, index, place)) verdict = "numbers";
        }
        return verdict;
      }
      finish(recorder) {
        for (const tally of this.#columns.tallies()) recorder.numbers(tally);
        const unmatched = this.#reader?.unmatched;
        if (unmatched !== void 0)
          recorder.warn(`\`block_start\` "${unmatched}" matches no line of ${this.#baselineName}, so all is one block`);
      }
      #enter({ number: number4, layout }) {
        this.#columns.line = number4;
        if (this.#expected.count === 0 || layout?.blockLine === this.#blockLine) return;
        this.#blockLine = layout?.blockLine;
        this.#columns.unnamed.tally.startField(`the block at line ${number4}`);
      }
      #add(tally, baseline, index, place) {
        const b = this.#expected.values[index] ?? 0;
        const a = this.#found.values[index] ?? 0;
        const error2 = Math.abs(a - b);
        this.#columns.index = index;
        if (Math.abs(error2 - this.#aim(tally, baseline, index, b, a)) > blurOf(b, a))
          return tally.addMeasured(b, a, error2, place, this.#shownExpected, this.#shownFound);
        const isClose2 = tally.addTexts(this.#expected.written(index), this.#found.written(index), place);
        if (isClose2 === void 0) throw new Error(`${this.#baselineName}:${baseline.number}: a number cannot be read`);
        return isClose2;
      }
      /** Tells the tally of the pair that comes next, and gives its bound. */
      #aim(tally, { layout }, index, b, a) {
        tally.whole = this.#expected.isWhole[index] === true && this.#found.isWhole[index] === true;
        tally.scale = scaleOf(tally.rule, layout, this.#expected, index);
        return tally.bound(b, a);
      }
      /** Scans both lines, and tells whether they differ in their numbers alone. */
      #haveOneFrame(baseline, actual) {
        if (baseline.digest || actual.digest || baseline.end !== actual.end) return false;
        this.#expected.scan(baseline.text);
        this.#found.scan(actual.text);
        if (baseline === this.#framedBaseline && actual === this.#framedActual) return true;
        if (!this.#expected.hasFrameOf(this.#found)) return false;
        this.#framedBaseline = baseline;
        this.#framedActual = actual;
        return true;
      }
      #key(line, layout) {
        if (line.digest) return line.digest;
        const numbers = this.#found.scan(line.text);
        const header = layout?.header?.names.length === numbers.cellCount ? layout.header : void 0;
        let key = `${numbers.frame()}
`;
        for (let index = 0; index < numbers.count; index++) {
          const { rule } = this.#columns.at(header, numbers.cells[index] ?? 0).tally;
          const [value2 = 0, isWhole2] = [numbers.values[index], numbers.isWhole[index]];
          const scale = isWhole2 ? 0 : scaleOf(rule, layout, numbers, index);
          if (isWhole2 && rule.exactIntegers) key += `${value2},`;
          else
            key += `${scale > 0 ? bucket(value2, 0, rule.atol + rule.rtol * scale) : bucket(value2, rule.rtol, rule.atol)},`;
        }
        return key + line.end;
      }
    };
  }
});

// src/compare/text/compare.ts
var compare_exports2 = {};
__export(compare_exports2, {
  compareText: () => compareText
});
function transformed(reader, { name }, { transform: transform2 = [] }) {
  if (transform2.length === 0) return reader;
  function* whole() {
    for (let line = reader.next(); line; line = reader.next()) {
      if (line.digest) throw tooLong(name, line, "`transform`");
      yield line;
    }
  }
  const lines = transformLines(whole(), transform2, (reason) => {
    input.emptied ??= `in ${name}, ${reason}`;
  })[Symbol.iterator]();
  const input = { next: () => lines.next().value };
  return input;
}
function walk(inputs, judge, writer, skip) {
  const [baseline, actual] = [new Lookahead(() => inputs[0].next()), new Lookahead(() => inputs[1].next())];
  const visit = (b, a) => {
    const verdict = b && a ? judge.decide(b, a) : "text";
    if (b && a && verdict === "same") writer.same(b, a);
    else writer.change(b, a, verdict);
  };
  for (let hadLines = false; ; hadLines = true) {
    if (writer.isIdle && baseline.held === 0 && actual.held === 0) skip?.();
    const [b, a] = [baseline.peek(0), actual.peek(0)];
    if (!b && !a) return hadLines;
    if (b && a && !judge.fits(b, a)) realign(baseline, actual, judge.keysNear(b), visit);
    else visit(baseline.take(), actual.take());
  }
}
var compareText;
var init_compare2 = __esm({
  "src/compare/text/compare.ts"() {
    "use strict";
    init_apply();
    init_range();
    init_tally();
    init_tolerance();
    init_align();
    init_binary_content();
    init_hunks();
    init_judge();
    init_reader();
    init_show();
    init_tolerant_judge();
    compareText = async (pair, options2, recorder) => {
      const texts = await rangedTexts(pair, options2, recorder);
      if (!texts) return;
      const { firstLine } = texts;
      const reading = { firstLine, strictLineEnds: options2.strict_line_ends ?? false, progress: recorder.progress };
      const open3 = () => [new LineReader(texts.baseline, reading), new LineReader(texts.actual, reading)];
      const [[baseline, actual], followers] = [open3(), open3()];
      const writer = new HunkWriter(
        recorder,
        firstLine,
        (b, a) => b.digest || a.digest ? showPair(...nearDifference(followers, b, a)) : showPair(b, a)
      );
      const tolerances = new Tolerances(options2, { ...EXACT, wholeApart: true }, recorder);
      const tolerant = tolerances.isGiven ? new TolerantJudge(tolerances, pair.baseline.name) : void 0;
      const scout = tolerant && tolerances.needsScales ? new LineReader(texts.baseline, reading) : void 0;
      const inputs = [transformed(baseline, pair.baseline, options2), transformed(actual, pair.actual, options2)];
      const skip = tolerant || options2.transform?.length ? void 0 : () => baseline.skipShared(actual, CONTEXT_LINES);
      try {
        const laidOut = tolerant?.layOut(
          inputs[0],
          scout && transformed(scout, pair.baseline, options2),
          options2.block_start
        );
        const hadLines = walk([laidOut ?? inputs[0], inputs[1]], tolerant ?? EXACT_JUDGE, writer, skip);
        const reasons = inputs.flatMap(({ emptied }) => emptied ?? []);
        if (!hadLines && reasons.length > 0)
          throw new Error(`\`transform\` leaves nothing to compare: ${reasons.join("; ")}`);
        for (const reason of reasons) recorder.warn(reason);
        writer.finish();
        tolerant?.finish(recorder);
      } finally {
        for (const reader of [baseline, actual, scout, ...followers]) reader?.close();
      }
      if (recorder.isIdentical) compareBinaryContent(pair, texts, options2, recorder);
    };
  }
});

// src/compare/arrays/element.ts
function ieeeLayout(size) {
  const bits = IEEE_EXPONENT_BITS[size];
  if (bits === void 0) return void 0;
  const sign = size * 8 - 1;
  return { sign, exponent: [sign - bits, bits], mantissa: [0, sign - bits], bias: 2 ** (bits - 1) - 1, implied: true };
}
function integerType(size, signed, little = true) {
  return { kind: "integer", size, little, signed, used: [0, size * 8] };
}
function floatType(size, little = true) {
  const layout = ieeeLayout(size);
  if (!layout) throw new Error(`floats of ${size} bytes are not supported`);
  return { kind: "float", size, little, layout };
}
function describeType(type) {
  const listed = (items) => `{${items.sort().join(", ")}}`;
  switch (type.kind) {
    case "integer":
      return `${type.signed ? "int" : "uint"}${type.size * 8}`;
    case "float":
      return `float${type.size * 8}${isIeee(type) ? "" : ` with a mantissa of ${type.layout.mantissa[1]} bits`}`;
    case "complex":
      return `complex of ${describeType(type.part)}`;
    case "string":
      return type.variable ? "string" : `string of ${type.encoding ? `${type.size / 4} characters` : `${type.size} bytes`}`;
    case "enum":
      return `enum of ${describeType(type.base)} ${listed([...type.names].map(([value2, name]) => `${name}=${value2}`))}`;
    case "bits":
      return `${type.label}${type.size * 8}`;
    case "time":
      return type.label;
    case "opaque":
      return `opaque of ${type.size} bytes`;
    case "compound":
      return listed([...type.members].map(([name, member]) => `${name}: ${describeType(member.type)}`));
    case "array":
      return `${type.shape.join("\xD7")} array of ${describeType(type.element)}`;
    case "list":
      return `list of ${describeType(type.element)}`;
    default:
      return type.kind;
  }
}
function contains(type, test) {
  if (test(type)) return true;
  if (type.kind === "compound") return [...type.members.values()].some((member) => contains(member.type, test));
  return "element" in type && contains(type.element, test);
}
var IEEE_EXPONENT_BITS, isIeee, PADDING, TEXT, isNumber, isVariable, isIndirect;
var init_element = __esm({
  "src/compare/arrays/element.ts"() {
    "use strict";
    IEEE_EXPONENT_BITS = { 2: 5, 4: 8, 8: 11 };
    isIeee = ({ size, layout }) => JSON.stringify(layout) === JSON.stringify(ieeeLayout(size));
    PADDING = { nulEnded: 0, nuls: 1, spaces: 2 };
    TEXT = { kind: "string", size: 4, variable: true, padding: PADDING.nulEnded };
    isNumber = (type) => type.kind === "integer" || type.kind === "float";
    isVariable = (type) => type.kind === "list" || type.kind === "string" && type.variable;
    isIndirect = (type) => isVariable(type) || type.kind.endsWith("reference");
  }
});

// src/compare/arrays/slabs.ts
function coordinates(index, shape) {
  return shape.map((length, axis) => Math.floor(index / volume(shape.slice(axis + 1))) % length);
}
function slabShape(shape, chunkings, usual, most) {
  const merged = (merge2) => shape.map(
    (length, axis) => Math.min(
      length,
      chunkings.reduce((size, chunk2) => merge2(size, chunk2[axis] ?? 1), 1)
    )
  );
  const whole = merged((a, b) => a / commonDivisor(a, b) * b);
  const slab = volume(whole) <= most ? whole : merged(Math.max);
  while (volume(slab) > most) {
    const longest = Math.max(...slab);
    slab[slab.indexOf(longest)] = Math.ceil(longest / 2);
  }
  for (const [axis, length] of [...shape.entries()].reverse())
    slab[axis] = Math.min(length, (slab[axis] ?? 1) * Math.max(1, Math.floor(usual / volume(slab))));
  return slab;
}
function* slabsOf(box, slab, outer = { start: [], count: [] }) {
  const axis = outer.start.length;
  const [first, count2, step] = [box.start[axis], box.count[axis], slab[axis]];
  if (first === void 0 || count2 === void 0 || step === void 0) return yield outer;
  for (let start2 = first; start2 < first + count2; ) {
    const end = Math.min(first + count2, start2 - start2 % step + step);
    yield* slabsOf(box, slab, { start: [...outer.start, start2], count: [...outer.count, end - start2] });
    start2 = end;
  }
}
function runsOf({ start: start2, count: count2 }, shape) {
  const cut = Math.max(
    0,
    count2.findLastIndex((length, axis) => length !== shape[axis])
  );
  let starts = [0];
  for (const [axis, length] of shape.entries()) {
    const steps = Array.from({ length: axis < cut ? count2[axis] ?? 1 : 1 }, (_, step) => (start2[axis] ?? 0) + step);
    starts = starts.flatMap((outer) => steps.map((step) => outer * length + step));
  }
  return { length: volume(count2.slice(cut)), starts };
}
var volume, wholeOf, commonDivisor;
var init_slabs = __esm({
  "src/compare/arrays/slabs.ts"() {
    "use strict";
    volume = (extent) => extent.reduce((product, length) => product * length, 1);
    wholeOf = (shape) => ({ start: shape.map(() => 0), count: shape });
    commonDivisor = (a, b) => b === 0 ? a : commonDivisor(b, a % b);
  }
});

// src/compare/arrays/types.ts
var LostValues;
var init_types = __esm({
  "src/compare/arrays/types.ts"() {
    "use strict";
    LostValues = class extends Error {
    };
  }
});

// src/compare/arrays/numbers.ts
function bitsAt(view, at, { size, little }) {
  if (size === 8) return view.getBigUint64(at, little);
  let bits = 0n;
  for (let byte = 0; byte < size; byte++)
    bits = bits << 8n | BigInt(view.getUint8(at + (little ? size - 1 - byte : byte)));
  return bits;
}
function integerAt(view, at, type) {
  const value2 = field(bitsAt(view, at, type), type.used);
  return type.signed ? BigInt.asIntN(type.used[1], value2) : value2;
}
function exactAt(view, at, type) {
  if (type.kind === "integer") return { digits: integerAt(view, at, type), power: 0 };
  const { sign, exponent, mantissa, bias, implied } = type.layout;
  const bits = bitsAt(view, at, type);
  const [negative, power, stored] = [
    field(bits, [sign, 1]) === 1n,
    Number(field(bits, exponent)),
    field(bits, mantissa)
  ];
  const fractionBits = implied ? mantissa[1] : mantissa[1] - 1;
  if (power === 2 ** exponent[1] - 1) {
    if (BigInt.asUintN(fractionBits, stored) !== 0n) return Number.NaN;
    return negative ? -Infinity : Infinity;
  }
  const digits = implied && power > 0 ? stored | 1n << BigInt(fractionBits) : stored;
  return { digits: negative ? -digits : digits, power: Math.max(power, 1) - bias - fractionBits };
}
function toDouble(value2) {
  if (typeof value2 === "number") return value2;
  if (value2.digits === 0n) return 0;
  const excess = Math.max(0, value2.digits.toString(16).length * 4 - 128);
  const power = value2.power + excess;
  return Number(value2.digits >> BigInt(excess)) * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}
function distance2(a, b) {
  if (typeof a === "number" || typeof b === "number") return Object.is(a, b) ? 0 : Infinity;
  const power = Math.min(a.power, b.power);
  const digits = (a.digits << BigInt(a.power - power)) - (b.digits << BigInt(b.power - power));
  return digits === 0n ? 0 : Math.max(Math.abs(toDouble({ digits, power })), Number.MIN_VALUE);
}
function showExact(value2, type) {
  if (typeof value2 === "number") return String(value2);
  const { digits, power } = value2;
  if (type.kind === "integer" || digits === 0n) return String(digits);
  const size = digits < 0n ? -digits : digits;
  const decimal = String(power < 0 ? size * 5n ** BigInt(-power) : size << BigInt(power));
  const shown = decimal.slice(1, Math.ceil(type.layout.mantissa[1] * Math.log10(2)) + 2).replace(/0+$/, "");
  return `${digits < 0n ? "-" : ""}${decimal[0]}${shown && `.${shown}`}e${decimal.length - 1 + Math.min(power, 0)}`;
}
function halfAt(view, at, little) {
  const bits = view.getUint16(at, little);
  const [sign, power, fraction] = [bits >> 15 ? -1 : 1, bits >> 10 & 31, bits & 1023];
  if (power === 31) return fraction ? Number.NaN : sign * Infinity;
  return sign * (power ? (1024 + fraction) * (1 << power - 1) : fraction) / 2 ** 24;
}
function doubleReader(type) {
  const { size, little } = type;
  if (type.kind === "float") {
    const fits = type.layout.mantissa[1] < DOUBLE_DIGITS && type.layout.exponent[1] <= 8;
    if (!isIeee(type)) return fits ? (view, at) => toDouble(exactAt(view, at, type)) : void 0;
    if (size === 2) return (view, at) => halfAt(view, at, little);
    return size === 4 ? (view, at) => view.getFloat32(at, little) : (view, at) => view.getFloat64(at, little);
  }
  if (type.used[1] !== size * 8) return void 0;
  const { signed } = type;
  const word = signed ? (view, at) => view.getInt32(at, little) : (view, at) => view.getUint32(at, little);
  const [low, high] = little ? [0, 4] : [4, 0];
  if (size === 8) return (view, at) => word(view, at + high) * 2 ** 32 + view.getUint32(at + low, little);
  if (size === 4) return word;
  if (size === 2) return signed ? (view, at) => view.getInt16(at, little) : (view, at) => view.getUint16(at, little);
  if (size === 1) return signed ? (view, at) => view.getInt8(at) : (view, at) => view.getUint8(at);
  return void 0;
}
function columnReader(type, stride) {
  const read = doubleReader(type);
  const isPacked = type.kind === "float" && isIeee(type) && type.little && stride === type.size;
  let scratch2 = new Float64Array(0);
  return (view, at, count2) => {
    if (!read) return void 0;
    const offset = view.byteOffset + at;
    const isDirect = isPacked && offset % stride === 0;
    if (isDirect && stride === 8) return new Float64Array(view.buffer, offset, count2);
    if (scratch2.length < count2) scratch2 = new Float64Array(count2);
    const column = scratch2.subarray(0, count2);
    if (isDirect && stride === 4) column.set(new Float32Array(view.buffer, offset, count2));
    else for (let index = 0; index < count2; index++) column[index] = read(view, at + index * stride);
    return type.kind === "integer" && type.size === 8 && !column.every(Number.isSafeInteger) ? void 0 : column;
  };
}
var DOUBLE_DIGITS, field;
var init_numbers2 = __esm({
  "src/compare/arrays/numbers.ts"() {
    "use strict";
    init_element();
    DOUBLE_DIGITS = 53;
    field = (bits, [lowest, count2]) => BigInt.asUintN(count2, bits >> BigInt(lowest));
  }
});

// src/compare/arrays/words.ts
function unpadded(bytes, padding) {
  const nul = padding === PADDING.nulEnded ? bytes.indexOf(0) : -1;
  if (nul >= 0) return bytes.subarray(0, nul);
  return bytes.subarray(
    0,
    bytes.findLastIndex((byte) => byte !== 0 && (byte !== SPACE2 || padding !== PADDING.spaces)) + 1
  );
}
function quoted(bytes) {
  if (isUtf8(bytes)) return JSON.stringify(bytes.toString());
  return JSON.stringify(bytes.toString("latin1")).replace(
    /[\x80-\xff]/g,
    (byte) => `\\x${byte.charCodeAt(0).toString(16)}`
  );
}
function quotedWide(bytes, little) {
  const codes = Array.from(
    { length: bytes.length / 4 },
    (_, at) => little ? bytes.readUInt32LE(at * 4) : bytes.readUInt32BE(at * 4)
  );
  const used = codes.slice(0, codes.findLastIndex((code) => code !== 0) + 1);
  if (used.some((code) => code > LAST_CODE_POINT)) return `code points ${used}`;
  return JSON.stringify(used.map((code) => String.fromCodePoint(code)).join(""));
}
function wordsAt(slab, type, at) {
  if (isIndirect(type)) {
    if (!slab.indirect) throw new Error("its reader gave bytes where text was due");
    return slab.indirect(type, at);
  }
  const { view } = slab;
  const own2 = bytesAt(view, at, type.size);
  switch (type.kind) {
    case "string":
      return type.encoding ? quotedWide(own2, type.encoding === "utf-32le") : quoted(unpadded(own2, type.padding));
    case "enum": {
      const value2 = integerAt(view, at, type.base);
      return `${type.names.get(value2) ?? "no member"} (${value2})`;
    }
    case "time": {
      const ticks = integerAt(view, at, type.base);
      return ticks === NOT_A_TIME ? "NaT" : `${ticks} (${type.label})`;
    }
    case "bits":
      return `0x${integerAt(view, at, type.base).toString(16)}`;
    default:
      return `0x${own2.toString("hex")}`;
  }
}
var SPACE2, NOT_A_TIME, LAST_CODE_POINT, UNNAMED, bytesAt;
var init_words = __esm({
  "src/compare/arrays/words.ts"() {
    "use strict";
    init_node_buffer();
    init_element();
    init_numbers2();
    SPACE2 = 32;
    NOT_A_TIME = -(2n ** 63n);
    LAST_CODE_POINT = 1114111;
    UNNAMED = "an object with no name";
    bytesAt = ({ buffer, byteOffset }, at, length) => Buffer.from(buffer, byteOffset + at, length);
  }
});

// src/compare/arrays/read.ts
function slabFor(shape, arrays) {
  const bytes = Math.max(1, ...arrays.map(({ type }) => type.size));
  const elements = (limit) => Math.max(1, Math.floor(limit / bytes));
  const boxed = arrays.filter((array2) => "open" in array2);
  const chunkings = boxed.flatMap(({ chunks }) => chunks ? [chunks] : []);
  if (arrays.some(({ type }) => contains(type, isVariable))) {
    const most2 = Math.min(LIMITS.variableElements, elements(LIMITS.slabBytes));
    return slabShape(shape, chunkings, most2, most2);
  }
  const packed = boxed.flatMap(({ chunks, isPacked }) => chunks && isPacked ? volume(chunks) : []);
  const most = Math.max(elements(LIMITS.largestSlabBytes), ...packed);
  return slabShape(shape, chunkings, elements(LIMITS.slabBytes), most);
}
function readFlat(array2, first, count2) {
  const values = array2.read(first, count2);
  const isBytes = ArrayBuffer.isView(values);
  if (isBytes ? values.byteLength !== count2 * array2.type.size : values.length !== count2)
    throw new Error("an array holds fewer or more values than its shape says");
  return isBytes ? bytesAt(values, 0, values.byteLength) : values;
}
function gather(array2, { length, starts }, most) {
  const { size } = array2.type;
  const bytes = Buffer.allocUnsafe(starts.length * length * size);
  const texts = [];
  let [first, end] = [0, 0];
  let span = [];
  for (const [run, start2] of starts.entries()) {
    if (start2 + length > end) {
      let last = run;
      while ((starts[last + 1] ?? Infinity) + length - start2 <= most) last++;
      [first, end] = [start2, (starts[last] ?? start2) + length];
      span = readFlat(array2, first, end - first);
    }
    const [from, to] = [start2 - first, start2 - first + length];
    if (Buffer.isBuffer(span)) span.copy(bytes, run * length * size, from * size, to * size);
    else for (const text2 of span.slice(from, to)) texts.push(text2);
  }
  return texts.length > 0 ? texts : bytes;
}
function openArray(array2, box, most) {
  if ("open" in array2) return array2.open(box, most);
  return {
    read(part) {
      const runs = runsOf(part, array2.shape ?? []);
      const [first = 0, second] = runs.starts;
      const values = second === void 0 ? readFlat(array2, first, runs.length) : gather(array2, runs, most);
      if (Buffer.isBuffer(values))
        return { view: new DataView(values.buffer, values.byteOffset, values.length), at: 0 };
      const indirect = (_, at) => JSON.stringify(values[at / array2.type.size]);
      return { view: new DataView(new ArrayBuffer(0)), at: 0, indirect };
    }
  };
}
function eachSlab(box, slab, visit) {
  let loss;
  for (const part of slabsOf(box, slab)) {
    try {
      visit(part);
    } catch (error2) {
      if (!(error2 instanceof LostValues)) throw error2;
      loss ??= error2;
      const element = slab.map(() => 1);
      if (volume(part.count) > 1) eachSlab(part, element, visit);
    }
  }
  return loss;
}
function readBoth(baseline, actual, box, slab, use) {
  const [b, a] = [openArray(baseline, box, volume(slab)), openArray(actual, box, volume(slab))];
  const loss = eachSlab(box, slab, (part) => {
    a.prefetch?.(part);
    use(part, b.read(part), a.read(part));
  });
  b.finish?.();
  a.finish?.();
  return loss;
}
var init_read = __esm({
  "src/compare/arrays/read.ts"() {
    "use strict";
    init_limits();
    init_element();
    init_slabs();
    init_types();
    init_words();
  }
});

// on-use:node:util
var inspect, isDeepStrictEqual;
var init_node_util = __esm({
  "on-use:node:util"() {
    inspect = /* @__PURE__ */ (() => __require("node:util").inspect)();
    isDeepStrictEqual = /* @__PURE__ */ (() => __require("node:util").isDeepStrictEqual)();
  }
});

// src/collections.ts
function groupByEach(items, keysOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
function groupBy(items, keyOf) {
  return groupByEach(items, (item) => [keyOf(item)]);
}
function mapValues(items, change) {
  return Object.fromEntries(Object.entries(items ?? {}).map(([name, item]) => [name, change(item, name)]));
}
function sum(values) {
  return values.reduce((total, value2) => total + value2, 0);
}
var init_collections = __esm({
  "src/collections.ts"() {
    "use strict";
  }
});

// src/compare/arrays/values.ts
function comparable(b, a) {
  if (b.kind === "compound" && a.kind === "compound") {
    const matches2 = [...b.members].every(([name, { type }]) => {
      const other = a.members.get(name);
      return other !== void 0 && comparable(type, other.type);
    });
    return matches2 && b.members.size === a.members.size;
  }
  if (b.kind === "array" && a.kind === "array")
    return `${b.shape}` === `${a.shape}` && comparable(b.element, a.element);
  if (b.kind === "list" && a.kind === "list") return comparable(b.element, a.element);
  if (b.kind === "string" || b.kind === "complex") return a.kind === b.kind;
  return isNumber(b) ? isNumber(a) : describeType(b) === describeType(a);
}
function columnsOf(b, a, label = "", atB = 0, atA = 0) {
  if (b.kind !== "compound" || a.kind !== "compound") return [{ b, a, label, atB, atA }];
  return [...b.members].flatMap(([name, { type, offset }]) => {
    const other = a.members.get(name);
    return other ? columnsOf(type, other.type, `${label}.${name}`, atB + offset, atA + other.offset) : [];
  });
}
function numbersIn(type) {
  if (type.kind === "compound") return sum([...type.members.values()].map(({ type: type2 }) => numbersIn(type2)));
  if (type.kind === "array") return volume(type.shape) * numbersIn(type.element);
  return isNumber(type) || type.kind === "complex" ? 1 : 0;
}
var NO_SLAB, subscript, ValueComparer;
var init_values = __esm({
  "src/compare/arrays/values.ts"() {
    "use strict";
    init_node_util();
    init_collections();
    init_format();
    init_tally();
    init_element();
    init_numbers2();
    init_slabs();
    init_words();
    NO_SLAB = { view: new DataView(new ArrayBuffer(0)), at: 0 };
    subscript = (index, shape) => shape.length === 0 ? "" : `[${coordinates(index, shape)}]`;
    ValueComparer = class {
      tally;
      #otherDifferences = 0;
      #name;
      #baseline;
      #actual;
      #recorder;
      #shape;
      #columns;
      /** Equal bytes mean equal values, all of which count. */
      #trustsBytes;
      /** The current place: an element, and the way into it. */
      #index = 0;
      #slabB = NO_SLAB;
      #slabA = NO_SLAB;
      #trail = [];
      /** The arrays have one shape, and comparable types. */
      constructor(name, baseline, actual, rule, recorder) {
        this.#name = name;
        this.#baseline = baseline;
        this.#actual = actual;
        this.#recorder = recorder;
        this.#shape = baseline.shape ?? [];
        this.tally = new NumberTally(name, rule, (index) => this.#position(index), volume(this.#shape));
        this.#columns = columnsOf(baseline.type, actual.type).map((column) => this.#column(column));
        this.#trustsBytes = !rule.filter && !contains(baseline.type, isIndirect) && isDeepStrictEqual(baseline.type, actual.type);
      }
      get differs() {
        return this.#otherDifferences + this.tally.summary().differing > 0;
      }
      compare(slab, b, a) {
        const { type } = this.#baseline;
        [this.#slabB, this.#slabA] = [b, a];
        const length = volume(slab.count) * type.size;
        if (this.#trustsBytes && bytesAt(b.view, b.at, length).equals(bytesAt(a.view, a.at, length))) {
          this.tally.addEqual(volume(slab.count) * numbersIn(type));
          return;
        }
        const runs = runsOf(slab, this.#shape);
        for (const column of this.#columns) column(b.at, a.at, runs);
      }
      #position(index) {
        const component = this.#baseline.components?.[index % (this.#shape.at(-1) ?? 1)];
        return subscript(index, this.#shape) + (component ? ` (${component})` : "") + this.#trail.map((step) => step()).join("");
      }
      #differ(expected, actual, diff_type) {
        this.#otherDifferences++;
        this.#recorder.differ({ position: this.#name + this.#position(this.#index), expected, actual, diff_type });
      }
      #column({ b: typeB, a: typeA, label, atB, atA }) {
        const [strideB, strideA] = [this.#baseline.type.size, this.#actual.type.size];
        const readB = isNumber(typeB) ? columnReader(typeB, strideB) : void 0;
        const readA = isNumber(typeA) ? columnReader(typeA, strideA) : void 0;
        const compare3 = this.#comparer(typeB, typeA);
        return (b, a, { length, starts }) => {
          const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
          const [allB, allA] = [
            readB?.(viewB, b + atB, length * starts.length),
            readA?.(viewA, a + atA, length * starts.length)
          ];
          this.#trail.push(() => label);
          for (const [run, start2] of starts.entries()) {
            const [from, to] = [run * length, (run + 1) * length];
            if (allB && allA) this.tally.addArrays(allB.subarray(from, to), allA.subarray(from, to), start2);
            else {
              for (let at = from; at < to; at++) {
                this.#index = start2 + at - from;
                compare3(b + atB + at * strideB, a + atA + at * strideA);
              }
            }
          }
          this.#trail.pop();
        };
      }
      #comparer(typeB, typeA) {
        if (isNumber(typeB) && isNumber(typeA)) return this.#numbers(typeB, typeA);
        if (typeB.kind === "complex" && typeA.kind === "complex") return this.#complex(typeB.part, typeA.part);
        if (typeB.kind === "compound") return this.#members(columnsOf(typeB, typeA));
        if (!("element" in typeB && "element" in typeA)) return this.#words(typeB, typeA);
        const elements = this.#elements(typeB.element, typeA.element);
        if (typeB.kind === "array") return (b, a) => elements(b, a, typeB.shape);
        return (b, a) => {
          const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
          const [lengthB, lengthA] = [viewB.getUint32(b, true), viewA.getUint32(a, true)];
          if (lengthB === lengthA) elements(viewB.getUint32(b + 4, true), viewA.getUint32(a + 4, true), [lengthB]);
          else this.#differ(plural(lengthB, "element"), plural(lengthA, "element"), "length");
        };
      }
      #members(columns) {
        const members2 = columns.map((column) => ({ ...column, compare: this.#comparer(column.b, column.a) }));
        return (b, a) => {
          for (const { label, atB, atA, compare: compare3 } of members2) {
            this.#trail.push(() => label);
            compare3(b + atB, a + atA);
            this.#trail.pop();
          }
        };
      }
      #elements(typeB, typeA) {
        const compare3 = this.#comparer(typeB, typeA);
        return (b, a, shape) => {
          let at = 0;
          this.#trail.push(() => subscript(at, shape));
          for (const count2 = volume(shape); at < count2; at++) compare3(b + at * typeB.size, a + at * typeA.size);
          this.#trail.pop();
        };
      }
      #words(typeB, typeA) {
        return (b, a) => {
          const expected = wordsAt(this.#slabB, typeB, b);
          const actual = wordsAt(this.#slabA, typeA, a);
          if (expected !== actual) this.#differ(expected, actual, "content");
          else if (expected.startsWith(UNNAMED)) this.#recorder.warn(`${this.#name} refers to ${UNNAMED} in both files`);
        };
      }
      #numbers(typeB, typeA) {
        const [readB, readA] = [typeB, typeA].map(
          (type) => type.kind === "integer" && type.size > 4 ? void 0 : doubleReader(type)
        );
        return (b, a) => {
          const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
          if (readB && readA) return this.tally.add(readB(viewB, b), readA(viewA, a), this.#index);
          const [x, y] = [exactAt(viewB, b, typeB), exactAt(viewA, a, typeA)];
          const error2 = distance2(x, y);
          const shown = error2 === 0 ? [] : [showExact(x, typeB), showExact(y, typeA)];
          return this.tally.addMeasured(toDouble(x), toDouble(y), error2, this.#index, shown[0], shown[1]);
        };
      }
      /** As NumPy does: the distance in the plane, against the modulus. */
      #complex(partB, partA) {
        const [readB, readA] = [doubleReader(partB), doubleReader(partA)];
        const component = (b, a) => {
          const [viewB, viewA] = [this.#slabB.view, this.#slabA.view];
          if (readB && readA) {
            const [x2, y2] = [readB(viewB, b), readA(viewA, a)];
            return [x2, y2, x2 === y2 || Object.is(x2, y2) ? 0 : x2 - y2];
          }
          const [x, y] = [exactAt(viewB, b, partB), exactAt(viewA, a, partA)];
          return [toDouble(x), toDouble(y), distance2(x, y)];
        };
        const modulus = (real, imaginary) => Number.isNaN(real) || Number.isNaN(imaginary) ? Number.NaN : Math.hypot(real, imaginary);
        const show3 = (real, imaginary) => `${real}${imaginary < 0 ? "" : "+"}${imaginary}i`;
        return (b, a) => {
          const [realB, realA, realGap] = component(b, a);
          const [imagB, imagA, imagGap] = component(b + partB.size, a + partA.size);
          const error2 = Math.hypot(realGap, imagGap);
          const shown = error2 === 0 ? [] : [show3(realB, imagB), show3(realA, imagA)];
          this.tally.addMeasured(modulus(realB, imagB), modulus(realA, imagA), error2, this.#index, shown[0], shown[1]);
        };
      }
    };
  }
});

// src/compare/arrays/data.ts
function describeShape({ shape }) {
  if (shape === null) return "no value";
  return shape.length === 0 ? "a scalar" : `shape ${shape.join("\xD7")}`;
}
var DataComparer;
var init_data = __esm({
  "src/compare/arrays/data.ts"() {
    "use strict";
    init_tally();
    init_element();
    init_read();
    init_slabs();
    init_values();
    DataComparer = class {
      #options;
      #recorder;
      #rule;
      #inRange = false;
      #outOfRange = false;
      #passedFilter;
      constructor(options2, recorder, defaults) {
        this.#options = options2;
        this.#recorder = recorder;
        this.#rule = numberRule(options2, defaults);
      }
      arrays(path, b, a) {
        const isFree = (b.anyWidth || a.anyWidth) && isNumber(b.type) && isNumber(a.type);
        if (!isFree) this.same(path, describeType(b.type), describeType(a.type), "type");
        if (!this.same(path, describeShape(b), describeShape(a), "shape") || this.#options.structure_only) return;
        const { shape } = b;
        if (!shape || volume(shape) === 0 || !comparable(b.type, a.type)) return;
        const box = this.#range(shape);
        if (volume(box.count) === 0) {
          this.#outOfRange = true;
          return;
        }
        this.#inRange ||= shape.length > 0;
        const written = [b, a].map((data) => "open" in data ? data.isWritten : void 0);
        const [stateB = "", stateA = ""] = written.map((is) => is ? "written" : "never written");
        if (!written.includes(void 0) && !this.same(path, stateB, stateA, "storage")) return;
        const compared = written.every((is) => is === false) ? { ...box, count: shape.map(() => 1) } : box;
        const { compared: count2 } = this.#values(path, b, a, this.#rule, compared, slabFor(shape, [b, a]));
        if (this.#rule.filter) this.#passedFilter ||= count2 > 0;
      }
      /** Records a difference unless the two descriptions agree. */
      same(position2, expected, actual, what) {
        if (expected === actual) return true;
        const diff_type = actual === null ? "missing" : expected === null ? "extra" : what;
        this.#recorder.differ({ position: position2, expected, actual, diff_type });
        return false;
      }
      finish() {
        if (this.#outOfRange && !this.#inRange)
          throw new Error("the range of lines and columns lies past the end of every dataset");
        if (this.#passedFilter === false) this.#recorder.warn("the data filter left no number to compare");
      }
      /** Writers choose an attribute's width from its value, so only the value counts. */
      attribute(position2, b, a) {
        const { shape } = b;
        if (!comparable(b.type, a.type))
          this.#recorder.differ({
            position: position2,
            expected: describeType(b.type),
            actual: describeType(a.type),
            diff_type: "type"
          });
        else if (this.same(position2, describeShape(b), describeShape(a), "shape") && shape && volume(shape) > 0)
          this.#values(position2, b, a, { ...this.#rule, filter: void 0 }, wholeOf(shape), shape);
      }
      /** Lines are the first axis, and columns the second. */
      #range(shape) {
        const { start_line = 1, end_line, start_column = 1, end_column } = this.#options;
        const start2 = shape.map((_, axis) => ([start_line, start_column][axis] ?? 1) - 1);
        const ends = shape.map((length, axis) => Math.min(length, [end_line, end_column][axis] ?? length));
        return { start: start2, count: ends.map((end, axis) => Math.max(0, end - (start2[axis] ?? 0))) };
      }
      #values(name, b, a, rule, box, slab) {
        const comparer = new ValueComparer(name, b, a, rule, this.#recorder);
        const loss = readBoth(b, a, box, slab, (part, slabB, slabA) => {
          comparer.compare(part, slabB, slabA);
          this.#recorder.progress();
        });
        if (loss && !comparer.differs) throw loss;
        if (loss) this.#recorder.warn(`part of ${loss.message}. The rest of it differs`);
        this.#recorder.numbers(comparer.tally);
        return comparer.tally.summary();
      }
    };
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state = {}, options2 = {}) => {
      const prepend = options2.contains ? "" : "^";
      const append = options2.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path, { windows: windows2 } = {}) => {
      const segs = path.split(windows2 ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan2 = (input, options2) => {
      const opts = options2 || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start2 = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance2 = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance2();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance2();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance2())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance2();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance2()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start2 + 1) {
            start2 += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start2) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance2())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance2();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance2())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance2();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start2) {
          negated = token.negated = true;
          start2++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance2())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance2();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start2 > 0) {
        prefix = str.slice(0, start2);
        str = str.slice(start2);
        lastIndex -= start2;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start: start2,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start2;
          const i = slashes[idx];
          const value3 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start2 !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value3;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start2) {
            parts.push(value3);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start2;
        const value2 = input.slice(n);
        parts.push(value2);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value2;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan2;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants4 = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants4;
    var expandRange = (args, options2) => {
      if (typeof options2.expandRange === "function") {
        return options2.expandRange(...args, options2);
      }
      args.sort();
      const value2 = `[${args.join("-")}]`;
      try {
        new RegExp(value2);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value2;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let value2 = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value2 += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value2 += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          value2 += ch;
          continue;
        }
        if (quote2 === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value2);
              value2 = "";
              continue;
            }
          }
        }
        value2 += ch;
      }
      parts.push(value2);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value2 = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value2)) {
          value2 = value2.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value2)) {
        return;
      }
      return value2.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          continue;
        }
        if (quote2 === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value2 = pattern.trim();
      let match = parseRepeatedExtglob(value2);
      while (match) {
        depth++;
        value2 = match.body.trim();
        match = parseRepeatedExtglob(value2);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options2) => {
      if (options2.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options2.maxExtglobRecursion === "number" ? options2.maxExtglobRecursion : constants4.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse4 = (input, options2) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options2 };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants4.globChars(opts.windows);
      const EXTGLOB_CHARS = constants4.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value2;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance2 = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value3 = "", num = 0) => {
        state.consumed += value3;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count2 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance2();
          state.start++;
          count2++;
        }
        if (count2 % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value3) => {
        const token = { ...EXTGLOB_CHARS[value3], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value3, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance2(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open3 = tokens[token.tokensIndex];
          open3.type = "text";
          open3.value = literal;
          open3.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open3.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value: value2, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse4(rest, { ...options2, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value: value2, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc2, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc2) {
              return esc2 + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc2) {
              return esc2 + first + (rest ? star : "");
            }
            return star;
          }
          return esc2 ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options2);
        return state;
      }
      while (!eos()) {
        value2 = advance2();
        if (value2 === "\0") {
          continue;
        }
        if (value2 === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value2 += "\\";
            push({ type: "text", value: value2 });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value2 += "\\";
            }
          }
          if (opts.unescape === true) {
            value2 = advance2();
          } else {
            value2 += advance2();
          }
          if (state.brackets === 0) {
            push({ type: "text", value: value2 });
            continue;
          }
        }
        if (state.brackets > 0 && (value2 !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value2 === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix = POSIX_REGEX_SOURCE[rest2];
                if (posix) {
                  prev.value = pre + posix;
                  state.backtrack = true;
                  advance2();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value2 === "[" && peek() !== ":" || value2 === "-" && peek() === "]") {
            value2 = `\\${value2}`;
          }
          if (value2 === "]" && (prev.value === "[" || prev.value === "[^")) {
            value2 = `\\${value2}`;
          }
          if (opts.posix === true && value2 === "!" && prev.value === "[") {
            value2 = "^";
          }
          prev.value += value2;
          append({ value: value2 });
          continue;
        }
        if (state.quotes === 1 && value2 !== '"') {
          value2 = utils.escapeRegex(value2);
          prev.value += value2;
          append({ value: value2 });
          continue;
        }
        if (value2 === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value: value2 });
          }
          continue;
        }
        if (value2 === "(") {
          increment("parens");
          push({ type: "paren", value: value2 });
          continue;
        }
        if (value2 === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value: value2, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value2 === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value2 = `\\${value2}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value: value2 });
          continue;
        }
        if (value2 === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value: value2, output: `\\${value2}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value: value2, output: `\\${value2}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value2 = `/${value2}`;
          }
          prev.value += value2;
          append({ value: value2 });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value2 === "{" && opts.nobrace !== true) {
          increment("braces");
          const open3 = {
            type: "brace",
            value: value2,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open3);
          push(open3);
          continue;
        }
        if (value2 === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value: value2, output: value2 });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value2 = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value: value2, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value2 === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value: value2 });
          continue;
        }
        if (value2 === ",") {
          let output = value2;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value: value2, output });
          continue;
        }
        if (value2 === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value: value2, output: SLASH_LITERAL });
          continue;
        }
        if (value2 === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value2;
            prev.value += value2;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value: value2, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value: value2, output: DOT_LITERAL });
          continue;
        }
        if (value2 === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value2);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value2;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value2}`;
            }
            push({ type: "text", value: value2, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value: value2, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value: value2, output: QMARK });
          continue;
        }
        if (value2 === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value2);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value2 === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value2);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value: value2, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value: value2 });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value2 === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value: value2, output: "" });
            continue;
          }
          push({ type: "text", value: value2 });
          continue;
        }
        if (value2 !== "*") {
          if (value2 === "$" || value2 === "^") {
            value2 = `\\${value2}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value2 += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value: value2 });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value2;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value2);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value2);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value2);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value: value2, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value: value2, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after2 = input[state.index + 4];
            if (after2 && after2 !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd2 = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value2;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value2);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd2) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value2;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value2);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value2;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value2 + advance2());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value2;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value2 + advance2());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value2;
          state.output += prev.output;
          state.globstar = true;
          consume(value2);
          continue;
        }
        const token = { type: "star", value: value2, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value2;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse4.fastpaths = (input, options2) => {
      const opts = { ...options2 };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants4.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse4;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan2 = require_scan();
    var parse4 = require_parse();
    var utils = require_utils();
    var constants4 = require_constants();
    var isObject2 = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch3 = (glob, options2, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch3(input, options2, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject2(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options2 || {};
      const posix = opts.windows;
      const regex = isState ? picomatch3.compileRe(glob, options2) : picomatch3.makeRe(glob, options2, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options2, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch3(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch3.test(input, regex, options2, { glob, posix });
        const result = { glob, state, regex, posix, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch3.test = (input, regex, options2, { glob, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options2 || {};
      const format = opts.format || (posix ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch3.matchBase(input, regex, options2, posix);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch3.matchBase = (input, glob, options2, posix = options2 && options2.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch3.makeRe(glob, options2);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch3.isMatch = (str, patterns, options2) => picomatch3(patterns, options2)(str);
    picomatch3.parse = (pattern, options2) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch3.parse(p, options2));
      return parse4(pattern, { ...options2, fastpaths: false });
    };
    picomatch3.scan = (input, options2) => scan2(input, options2);
    picomatch3.compileRe = (state, options2, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options2 || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch3.toRegex(source, options2);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch3.makeRe = (input, options2 = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options2.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse4.fastpaths(input, options2);
      }
      if (!parsed.output) {
        parsed = parse4(input, options2);
      }
      return picomatch3.compileRe(parsed, options2, returnOutput, returnState);
    };
    picomatch3.toRegex = (source, options2) => {
      try {
        const opts = options2 || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options2 && options2.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch3.constants = constants4;
    module.exports = picomatch3;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch3(glob, options2, returnState = false) {
      if (options2 && (options2.windows === null || options2.windows === void 0)) {
        options2 = { ...options2, windows: utils.isWindows() };
      }
      return pico(glob, options2, returnState);
    }
    Object.assign(picomatch3, pico);
    module.exports = picomatch3;
  }
});

// src/compare/arrays/tree.ts
function find(root, path) {
  return partsOf(path).reduce((node2, name) => node2?.member(name)?.node, root);
}
function descendants2(root, progress) {
  const found = [["/", root]];
  const entered = /* @__PURE__ */ new Set();
  for (const [path, node2] of found) {
    if (!node2 || entered.has(node2.identity)) continue;
    entered.add(node2.identity);
    progress();
    for (const name of node2.names) {
      const entry2 = node2.member(name);
      found.push([childPath(path, name), entry2?.alias ? void 0 : entry2?.node]);
    }
  }
  return found.slice(1).map(([path]) => path);
}
function scalar(value2) {
  if (typeof value2 === "string") return { type: TEXT, shape: [], read: () => [value2] };
  return { type: floatType(8), shape: [], read: () => Float64Array.of(value2) };
}
function treeOf(name, items) {
  const root = new ListedNode("/");
  for (const item of items) {
    let node2 = root;
    for (const part of partsOf(item.path)) {
      const member = node2.members.get(part) ?? new ListedNode(childPath(node2.identity, part));
      node2.members.set(part, member);
      node2 = member;
    }
    if (node2.item) throw new Error(`${name} holds ${node2.identity} twice, so it cannot be compared by name`);
    node2.item = item;
  }
  return { name, root };
}
var partsOf, childPath, ListedNode;
var init_tree2 = __esm({
  "src/compare/arrays/tree.ts"() {
    "use strict";
    init_element();
    partsOf = (path) => path.split("/").filter((part) => part !== "" && part !== ".");
    childPath = (parent, name) => parent === "/" ? `/${name}` : `${parent}/${name}`;
    ListedNode = class {
      identity;
      members = /* @__PURE__ */ new Map();
      item;
      #names;
      constructor(path) {
        this.identity = path;
      }
      get kind() {
        return this.item?.data ? "dataset" : "group";
      }
      get names() {
        this.#names ??= new Set(this.members.keys());
        return this.#names;
      }
      member(name) {
        const node2 = this.members.get(name);
        return node2 && { description: `a ${node2.kind}`, node: node2 };
      }
      data() {
        return this.item?.data;
      }
      attributeNames() {
        return new Set(this.item?.attributes?.keys());
      }
      attribute(name) {
        const value2 = this.item?.attributes?.get(name);
        return value2 === void 0 || typeof value2 === "object" ? value2 : scalar(value2);
      }
    };
  }
});

// src/compare/arrays/select.ts
function splitPatterns(list) {
  const patterns = list.match(/(?:\\.|\{\d*,\d*\}|\[\^?\]?(?:\\.|[^\]\\])*\]|[^,])+/gs) ?? [];
  return patterns.map((pattern) => pattern.trim()).filter((pattern) => pattern !== "");
}
function fullMatcher(pattern) {
  if (!/[[\]{}()*+?^$|\\]/.test(pattern)) return (name) => name === pattern;
  const [, flags, body] = /^((?:\(\?[a-zA-Z]+\))*)(.*)$/s.exec(pattern) ?? [];
  try {
    compilePattern(pattern);
    const regex = compilePattern(`${flags}\\A(?:${body})\\Z`);
    return (name) => regex.test(name);
  } catch (error2) {
    throw new Error(`the table pattern "${pattern}" is not valid: ${messageOf(error2)}`);
  }
}
function splitPath(path) {
  const parts = partsOf(path);
  return [`/${parts.slice(0, -1).join("/")}`, parts.at(-1) ?? ""];
}
function selectedPaths(trees, { tables = [], table_regex = [] }, progress) {
  if (tables.length + table_regex.length === 0) return void 0;
  let listed;
  const names2 = () => {
    listed ??= [...new Set(trees.flatMap(({ root }) => descendants2(root, progress)).map((path) => path.slice(1)))];
    return listed;
  };
  const nothing = (what, wanted) => {
    const near = nearest(wanted, names2(), NEAR_NAMES);
    const hint = near.length > 0 ? `The nearest names are: ${near.join(", ")}` : "Both are empty";
    return new Error(`${what} "${wanted}" matches nothing in ${trees.map(({ name }) => name).join(" or ")}. ${hint}`);
  };
  const named3 = tables.map((table) => {
    const [parent, name] = splitPath(table.trim());
    const exists = table.trim() === "/" || trees.some(({ root }) => find(root, parent)?.names.has(name));
    if (!exists) throw nothing("the table", table);
    return `/${partsOf(table.trim()).join("/")}`;
  });
  const patterns = table_regex.flatMap(splitPatterns);
  if (table_regex.length > 0 && patterns.length === 0) throw nothing("the table pattern", table_regex.join(","));
  const matched = patterns.flatMap((pattern) => {
    const found = names2().filter(fullMatcher(pattern));
    if (found.length === 0) throw nothing("the table pattern", pattern);
    return found.map((name) => `/${name}`);
  });
  return [.../* @__PURE__ */ new Set([...named3, ...matched])].sort();
}
function pathMatcher(glob) {
  if (glob === "" || glob === "*" || glob === "**") return () => true;
  if (glob === "/") return (path) => path === "/";
  const matches2 = globMatcher(/\/./.test(glob) ? partsOf(glob).join("/") : `**/${partsOf(glob).join("")}`);
  return (path) => path !== "/" && matches2(path.slice(1));
}
function ignoredBy(patterns = []) {
  const objects = patterns.filter((pattern) => pattern !== "").map(pathMatcher);
  const attributes = patterns.flatMap((pattern) => {
    const [, owner, name] = /^(.*?)@(.+)$/s.exec(pattern) ?? [];
    return owner === void 0 || name === void 0 ? [] : [{ isOwner: pathMatcher(owner), isName: globMatcher(name) }];
  });
  return (path, attribute) => attribute === void 0 ? objects.some((matches2) => matches2(path)) : attributes.some(({ isOwner, isName }) => isOwner(path) && isName(attribute));
}
var import_picomatch, NEAR_NAMES, ancestorsOf, globMatcher;
var init_select = __esm({
  "src/compare/arrays/select.ts"() {
    "use strict";
    import_picomatch = __toESM(require_picomatch2(), 1);
    init_errors();
    init_compile();
    init_nearest();
    init_tree2();
    NEAR_NAMES = 5;
    ancestorsOf = (path) => partsOf(path).map((_, depth, parts) => `/${parts.slice(0, depth).join("/")}`);
    globMatcher = (glob) => (0, import_picomatch.default)(glob, { dot: true, nonegate: true, windows: false });
  }
});

// src/compare/arrays/compare.ts
function compareArrays(baseline, actual, options2, recorder, defaults = EXACT) {
  const data = new DataComparer(options2, recorder, defaults);
  const isIgnored = ignoredBy(options2.ignore);
  const selected = selectedPaths([baseline, actual], options2, recorder.progress);
  const expands = !selected || options2.expand_path !== false;
  const visited = /* @__PURE__ */ new Set();
  const groups = [];
  let compared = 0;
  const compareAttributes = (path, nodeB, nodeA) => {
    const [inB, inA] = [nodeB.attributeNames(), nodeA.attributeNames()];
    for (const name of [.../* @__PURE__ */ new Set([...inB, ...inA])].sort()) {
      if (isIgnored(path, name)) continue;
      const [b, a] = [inB.has(name) && nodeB.attribute(name), inA.has(name) && nodeA.attribute(name)];
      if (b && a) data.attribute(`${path}@${name}`, b, a);
      else if (!baseline.optionalAttributes?.includes(name))
        data.same(`${path}@${name}`, b ? "an attribute" : null, a ? "an attribute" : null, "kind");
    }
  };
  const compareNodes = (path, b, a) => {
    const key = `${b.identity}\0${a.identity}`;
    if (visited.has(key) || !data.same(path, `a ${b.kind}`, `a ${a.kind}`, "kind")) return;
    visited.add(key);
    if (b.names.size + a.names.size > 0) groups.push([path, b, a]);
    const [dataB, dataA, typeB, typeA] = [b.data(), a.data(), b.definedType?.(), a.definedType?.()];
    if (dataB && dataA) data.arrays(path, dataB, dataA);
    if (typeB && typeA) data.same(path, describeType(typeB), describeType(typeA), "type");
    if (!options2.structure_only) compareAttributes(path, b, a);
  };
  const compareEntries = (path, b, a) => {
    compared++;
    recorder.progress();
    if (!data.same(path, b?.description ?? null, a?.description ?? null, "kind")) return;
    if (!b?.node || !a?.node) recorder.warn(`${path} is ${b?.description} in both files`);
    else if (selected || b.alias !== "local" || a.alias !== "local") compareNodes(path, b.node, a.node);
  };
  const chosen2 = new Set(selected ?? ["/"]);
  for (const path of chosen2) {
    const ancestors = ancestorsOf(path);
    const isCovered = expands && ancestors.some((ancestor) => chosen2.has(ancestor));
    if (isCovered || path !== "/" && [...ancestors.slice(1), path].some((part) => isIgnored(part))) continue;
    const [parent, name] = splitPath(path);
    if (path === "/") compareNodes(path, baseline.root, actual.root);
    else compareEntries(path, find(baseline.root, parent)?.member(name), find(actual.root, parent)?.member(name));
  }
  for (const [parent, b, a] of groups) {
    for (const name of /* @__PURE__ */ new Set([...b.names, ...a.names])) {
      const path = childPath(parent, name);
      if (isIgnored(path)) continue;
      if (expands) compareEntries(path, b.member(name), a.member(name));
      else if (!chosen2.has(path))
        data.same(path, b.names.has(name) ? "a member" : null, a.names.has(name) ? "a member" : null, "kind");
    }
  }
  const hasMembers = baseline.root.names.size + actual.root.names.size > 0;
  if (compared === 0 && expands && hasMembers || visited.size + compared === 0)
    throw new Error(`\`ignore\` leaves nothing of ${baseline.name} to compare`);
  data.finish();
}
var init_compare3 = __esm({
  "src/compare/arrays/compare.ts"() {
    "use strict";
    init_tally();
    init_data();
    init_element();
    init_select();
    init_tree2();
  }
});

// src/compare/hdf5/signature.ts
function findSignature(file, size) {
  for (let position2 = 0; position2 < size; position2 = Math.max(512, position2 * 2))
    if (file.read(Buffer.allocUnsafe(SIGNATURE.length), position2).equals(SIGNATURE)) return position2;
  return void 0;
}
var SIGNATURE;
var init_signature = __esm({
  "src/compare/hdf5/signature.ts"() {
    "use strict";
    SIGNATURE = Buffer.from("\x89HDF\r\n\n", "latin1");
  }
});

// src/compare/hdf5/raw.ts
var Cursor, aligned, RawFile;
var init_raw = __esm({
  "src/compare/hdf5/raw.ts"() {
    "use strict";
    init_node_fs();
    init_block_file();
    init_signature();
    Cursor = class _Cursor {
      #bytes;
      #widths;
      #at = 0;
      constructor(bytes, widths) {
        this.#bytes = bytes;
        this.#widths = widths;
      }
      get left() {
        return this.#bytes.length - this.#at;
      }
      take(count2) {
        if (count2 > this.left) throw new Error("the file is damaged: a record ends early");
        this.#at += count2;
        return this.#bytes.subarray(this.#at - count2, this.#at);
      }
      skip(count2) {
        this.take(count2);
        return this;
      }
      /** The next bytes, or all the rest without moving on. */
      part(count2) {
        return new _Cursor(count2 === void 0 ? this.#bytes.subarray(this.#at) : this.take(count2), this.#widths);
      }
      number(width) {
        return this.take(width).reduceRight((sum2, byte) => sum2 * 256 + byte, 0);
      }
      length() {
        return this.number(this.#widths.length);
      }
      /** Undefined where nothing is stored. */
      address() {
        const address = this.number(this.#widths.address);
        return address >= 256 ** this.#widths.address - 1 ? void 0 : address;
      }
      /** Text that ends in NUL, padded to a multiple of `alignment`. */
      text(alignment = 1) {
        const length = this.#bytes.subarray(this.#at).indexOf(0);
        return this.take(aligned(length + 1, alignment)).toString("utf8", 0, length);
      }
    };
    aligned = (count2, alignment) => Math.ceil(count2 / alignment) * alignment;
    RawFile = class {
      widths;
      #file;
      #size;
      /** Addresses count from the signature. */
      #base;
      constructor(path) {
        this.#size = statSync(path).size;
        this.#file = new BlockFile(path);
        const base = findSignature(this.#file, this.#size);
        if (base === void 0) {
          this.close();
          throw new Error(this.#size === 0 ? "it is empty" : "it is not an HDF5 file");
        }
        this.#base = base;
        const head = this.#read(0, 16);
        const [address = 8, length = 8] = head.subarray((head[8] ?? 0) < 2 ? 13 : 9);
        this.widths = { address, length };
      }
      /** Shorter than `count` at the end of the file. */
      at(address, count2) {
        return new Cursor(address === void 0 ? Buffer.alloc(0) : this.#read(address, count2), this.widths);
      }
      /** False if the file ends before `bytes` is full. */
      fill(address, bytes) {
        return this.#file.read(bytes, this.#base + address).length === bytes.length;
      }
      close() {
        this.#file.close();
      }
      #read(address, count2) {
        const position2 = this.#base + address;
        if (position2 >= this.#size) return Buffer.alloc(0);
        return this.#file.read(Buffer.allocUnsafe(Math.min(count2, this.#size - position2)), position2);
      }
    };
  }
});

// src/compare/hdf5/header.ts
function messagesAt(raw, address) {
  const prefix = raw.at(address, LONGEST_PREFIX);
  const available = prefix.left;
  const isOld = prefix.take(4).toString("latin1") !== "OHDR";
  const flags = isOld ? 0 : prefix.skip(1).number(1);
  const size = isOld ? prefix.skip(4).number(4) : prefix.skip((flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0)).number(1 << (flags & 3));
  const blocks = [raw.at((address ?? 0) + (isOld ? 16 : available - prefix.left), size)];
  const [typeBytes, spareBytes] = isOld ? [2, 3] : [1, flags & 4 ? 2 : 0];
  const messages = [];
  for (const block of blocks) {
    while (block.left >= typeBytes + 3 + spareBytes) {
      const [type, length, messageFlags] = [block.number(typeBytes), block.number(2), block.number(1)];
      const body = block.skip(spareBytes).part(length);
      if (type === CONTINUATION) {
        const next = raw.at(body.address(), body.length());
        blocks.push(isOld ? next : next.skip(4).part(next.left - 4));
      } else messages.push({ type, shared: (messageFlags & 2) !== 0, body });
    }
  }
  return messages;
}
var DATATYPE, EXTERNAL_FILES, LAYOUT, ATTRIBUTE, CONTINUATION, CONTIGUOUS, CHUNKED, SINGLE_CHUNK, INDEX_SETTINGS, LONGEST_PREFIX, Header;
var init_header = __esm({
  "src/compare/hdf5/header.ts"() {
    "use strict";
    init_raw();
    [DATATYPE, EXTERNAL_FILES, LAYOUT, ATTRIBUTE, CONTINUATION] = [3, 7, 8, 12, 16];
    [CONTIGUOUS, CHUNKED] = [1, 2];
    SINGLE_CHUNK = 1;
    INDEX_SETTINGS = [0, 0, 0, 1, 5, 6];
    LONGEST_PREFIX = 40;
    Header = class _Header {
      #raw;
      #messages;
      constructor(raw, address) {
        this.#raw = raw;
        this.#messages = messagesAt(raw, address);
      }
      /** The encoded type of a dataset or named type. Undefined if it is kept in a heap. */
      datatype() {
        const message = this.#messages.find(({ type }) => type === DATATYPE);
        return message?.shared ? this.#sharedType(message.body.part()) : message?.body.part();
      }
      /** Undefined if the attribute is kept in a heap, as those of an object with many are. */
      attributeType(name) {
        for (const message of this.#messages) {
          if (message.type !== ATTRIBUTE || message.shared) continue;
          const body = message.body.part();
          const [version2, flags, nameBytes] = [body.number(1), body.number(1), body.number(2)];
          body.skip(version2 < 3 ? 4 : 5);
          if (body.part(aligned(nameBytes, version2 === 1 ? 8 : 1)).text() !== name) continue;
          return version2 > 1 && flags & 1 ? this.#sharedType(body) : body;
        }
        return void 0;
      }
      /** Whether a dataset has been given room in the file. Undefined for the layouts that do not tell. */
      isWritten() {
        const body = this.#body(LAYOUT);
        if (!body || this.#body(EXTERNAL_FILES)) return void 0;
        const version2 = body.number(1);
        const layout = body.skip(version2 < 3 ? 1 : 0).number(1);
        if (layout !== CONTIGUOUS && layout !== CHUNKED) return void 0;
        if (version2 < 3) body.skip(5);
        else if (layout === CHUNKED && version2 === 3) body.skip(1);
        else if (layout === CHUNKED) {
          const flags = body.number(1);
          const index = body.skip(body.number(1) * body.number(1)).number(1);
          body.skip(index === SINGLE_CHUNK && flags & 2 ? this.#raw.widths.length + 4 : INDEX_SETTINGS[index] ?? 0);
        }
        return body.address() !== void 0;
      }
      /** The address of a dataset's index of chunks, if that is a B-tree of version 1. */
      chunkTree() {
        const body = this.#body(LAYOUT);
        if (this.#body(EXTERNAL_FILES) || body?.number(1) !== 3 || body.number(1) !== CHUNKED) return void 0;
        return body.skip(1).address();
      }
      /** Where a dataset's values lie, if they are in one piece in this file. */
      contiguousStorage() {
        const body = this.#body(LAYOUT);
        if (this.#body(EXTERNAL_FILES) || !body || ![3, 4].includes(body.number(1)) || body.number(1) !== CONTIGUOUS)
          return void 0;
        const address = body.address();
        return address === void 0 ? void 0 : { address, bytes: body.length() };
      }
      /** The plain files that hold a dataset's values, if it keeps them outside. */
      externalParts() {
        const body = this.#body(EXTERNAL_FILES);
        if (!body) return [];
        const length = body.skip(6).number(2);
        const heap = this.#raw.at(body.address(), LONGEST_PREFIX).skip(8);
        const heapBytes = heap.length();
        const names2 = this.#raw.at(heap.skip(this.#raw.widths.length).address(), heapBytes);
        return Array.from({ length }, () => ({
          name: names2.part().skip(body.length()).text(),
          offset: body.length(),
          size: body.length()
        }));
      }
      #body(wanted) {
        return this.#messages.find(({ type }) => type === wanted)?.body.part();
      }
      #sharedType(body) {
        const [version2, place] = [body.number(1), body.number(1)];
        if (version2 === 3 && place === 1) return void 0;
        return new _Header(this.#raw, body.skip(version2 === 1 ? 6 + this.#raw.widths.length : 0).address()).datatype();
      }
    };
  }
});

// on-use:node:worker_threads
var MessageChannel, Worker, parentPort;
var init_node_worker_threads = __esm({
  "on-use:node:worker_threads"() {
    MessageChannel = /* @__PURE__ */ (() => __require("node:worker_threads").MessageChannel)();
    Worker = /* @__PURE__ */ (() => __require("node:worker_threads").Worker)();
    parentPort = /* @__PURE__ */ (() => __require("node:worker_threads").parentPort)();
  }
});

// on-use:node:url
var fileURLToPath;
var init_node_url = __esm({
  "on-use:node:url"() {
    fileURLToPath = /* @__PURE__ */ (() => __require("node:url").fileURLToPath)();
  }
});

// src/bundle-file.ts
function bundleFile(name) {
  return fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
}
var init_bundle_file = __esm({
  "src/bundle-file.ts"() {
    "use strict";
    init_node_url();
  }
});

// src/compare/hdf5/inflate-thread.ts
var STATE, InflateThread;
var init_inflate_thread = __esm({
  "src/compare/hdf5/inflate-thread.ts"() {
    "use strict";
    init_node_worker_threads();
    init_bundle_file();
    init_limits();
    STATE = { starting: 0, busy: 1, declined: 2, done: 3 };
    InflateThread = class {
      #state = new Int32Array(new SharedArrayBuffer(4));
      #worker = new Worker(bundleFile("inflate-worker.js"), { workerData: this.#state });
      #slab = new Uint8Array(new SharedArrayBuffer(0));
      constructor() {
        this.#worker.on("error", () => {
        }).unref();
      }
      /** Gives a function that waits for the values, or nothing if the thread is not ready. */
      begin(data, box, bytes) {
        if (Atomics.load(this.#state, 0) < STATE.declined) return void 0;
        if (this.#slab.length < bytes) this.#slab = new Uint8Array(new SharedArrayBuffer(bytes));
        const job = { data, box, into: this.#slab.subarray(0, bytes) };
        Atomics.store(this.#state, 0, STATE.busy);
        this.#worker.postMessage(job);
        return () => this.#result() === STATE.done ? job.into : void 0;
      }
      stop() {
        void this.#worker.terminate();
      }
      #result() {
        for (; ; ) {
          const state = Atomics.load(this.#state, 0);
          if (state !== STATE.busy) return state;
          if (Atomics.wait(this.#state, 0, STATE.busy, LIMITS.hdf5InflateMs) === "timed-out")
            throw new Error("the thread that unpacks chunks stopped answering. Set `num_threads` to 1");
        }
      }
    };
  }
});

// on-use:./h5wasm.cjs
var require_h5wasm = __commonJS({
  "on-use:./h5wasm.cjs"(exports, module) {
    module.exports = __require("./h5wasm.cjs");
  }
});

// src/compare/hdf5/plugin-imports.ts
function standIns({ memory, malloc }) {
  const bytes = (at, length) => Buffer.from(memory.buffer, at, length);
  let errno;
  return {
    __errno_location: () => {
      errno ??= malloc(4);
      return errno;
    },
    memcmp: (a, b, length) => bytes(a, length).compare(bytes(b, length)),
    ldexp: (value2, power) => value2 * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2),
    uncompress: (to, lengthAt, from, fromLength) => {
      const length = bytes(lengthAt, 4);
      try {
        const plain = inflateSync(bytes(from, fromLength), { maxOutputLength: length.readUInt32LE() });
        length.writeUInt32LE(plain.copy(bytes(to, plain.length)));
        return Z_OK;
      } catch {
        return Z_DATA_ERROR;
      }
    }
  };
}
function withPluginImports(start2) {
  const started = turn.then(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (binary, imports) => {
      const result = await instantiate(binary, imports);
      if (imports?.env && "throw_error" in imports.env) Object.assign(imports.env, standIns(result.instance.exports));
      return result;
    };
    return start2().finally(() => {
      WebAssembly.instantiate = instantiate;
    });
  });
  turn = started.catch(() => {
  });
  return started;
}
var Z_OK, Z_DATA_ERROR, turn;
var init_plugin_imports = __esm({
  "src/compare/hdf5/plugin-imports.ts"() {
    "use strict";
    init_node_zlib();
    [Z_OK, Z_DATA_ERROR] = [0, -3];
    turn = Promise.resolve();
  }
});

// src/compare/hdf5/library.ts
function causeIn(printed) {
  const causes = [...printed.matchAll(/^ +#\d+: .*? in \w+\(\): (.*)$/gm)].flatMap(([, cause]) => cause ?? []);
  return causes.find((cause) => /required filter|truncated file/.test(cause)) ?? causes.at(-1);
}
async function withLibrary(use) {
  const silent = () => {
  };
  const library = idle ?? new Library(await withPluginImports(() => (0, import_hdf5_util.default)({ noInitialRun: true, print: silent, printErr: silent })));
  idle = void 0;
  const { exitCode } = process;
  try {
    use(library);
    idle = library;
  } catch (error2) {
    process.exitCode = exitCode;
    library.abandon();
    throw error2;
  }
}
var import_hdf5_util, STDERR, Library, idle;
var init_library = __esm({
  "src/compare/hdf5/library.ts"() {
    "use strict";
    init_node_fs();
    init_node_path();
    import_hdf5_util = __toESM(require_h5wasm(), 1);
    init_bundle_file();
    init_errors();
    init_format();
    init_plugin_imports();
    STDERR = 2;
    Library = class {
      /** Files that the library will ask for, and the ones to give it instead. */
      redirects = /* @__PURE__ */ new Map();
      #binding;
      #printed = "";
      #bytes = Buffer.alloc(0);
      #view = new DataView(new ArrayBuffer(0));
      constructor(binding) {
        this.#binding = binding;
        const { FS } = binding;
        const { open: open3, fstat } = FS;
        FS.write = (_stream, heap, offset, length) => {
          this.#printed += Buffer.from(heap.buffer, offset, length).toString();
          return length;
        };
        FS.open = (path, flags, mode) => open3(this.redirects.get(path) ?? path, flags, mode);
        const inodes = /* @__PURE__ */ new Map();
        FS.fstat = (fd) => {
          const stream = FS.streams[fd];
          if (!stream || fd <= STDERR) return fstat(fd);
          const path = realpathSync(stream.path);
          if (!inodes.has(path)) inodes.set(path, inodes.size + 1);
          return Object.assign(fstat(fd), { ino: inodes.get(path) });
        };
        for (const _ of binding.get_plugin_search_paths()) binding.remove_plugin_search_path(0);
        binding.insert_plugin_search_path(dirname(bundleFile("libH5Zlzf.so")), 0);
      }
      /** The library's memory. It may move in any call. */
      get bytes() {
        if (this.#bytes.length === 0) this.#bytes = Buffer.from(this.#binding.HEAPU8.buffer);
        return this.#bytes;
      }
      get view() {
        if (this.#view.buffer !== this.bytes.buffer) this.#view = new DataView(this.bytes.buffer);
        return this.#view;
      }
      /** The binding ignores most failures, so a complaint from the library is one, unless `succeeded` says otherwise. */
      call(action, succeeded = () => this.#printed === "") {
        this.#printed = "";
        let result;
        try {
          result = action(this.#binding);
        } catch (error2) {
          throw new Error(causeIn(this.#printed) ?? `the HDF5 library crashed (${messageOf(error2)})`);
        }
        if (!succeeded(result)) throw new Error(causeIn(this.#printed) ?? "the HDF5 library gave no reason");
        return result;
      }
      allocate(bytes) {
        const pointer = bytes < 2 ** 31 ? this.#binding._malloc(Math.max(bytes, 1)) : 0;
        if (pointer === 0) throw new Error(`${formatBytes(bytes)} at once do not fit the HDF5 library's memory`);
        return pointer;
      }
      free(pointer) {
        this.#binding._free(pointer);
      }
      /** Closes the files without running any more of the library's code. */
      abandon() {
        const { FS } = this.#binding;
        for (const stream of FS.streams) if (stream && stream.fd > STDERR) FS.close(stream);
      }
    };
  }
});

// src/compare/hdf5/file.ts
function naming(subject, action) {
  try {
    return action();
  } catch (error2) {
    throw error2 instanceof ReadError ? error2 : new ReadError(`${subject} cannot be read: ${messageOf(error2)}`);
  }
}
function byName(name, lookUp) {
  try {
    return lookUp();
  } catch (error2) {
    throw new RegExp("\\P{ASCII}", "u").test(name) && /doesn't exist|name not defined/.test(messageOf(error2)) ? new Error(`the name ${JSON.stringify(name)} is not UTF-8. List it in \`ignore\`, with * for the odd letters`) : error2;
  }
}
function objectAt(file, path) {
  try {
    return new H5Object(file, path);
  } catch (error2) {
    if (messageOf(error2).endsWith("unable to find link class")) return void 0;
    throw error2;
  }
}
function withFiles(progress, threads, use) {
  return withLibrary((library) => {
    const files = new Files(library, progress, threads ?? availableParallelism());
    let failed2 = true;
    try {
      use(files);
      failed2 = false;
    } finally {
      files.close(failed2);
    }
  });
}
var KINDS2, MOST_HOPS, ReadError, Files, H5File, H5Object;
var init_file = __esm({
  "src/compare/hdf5/file.ts"() {
    "use strict";
    init_node_fs();
    init_node_os();
    init_node_path();
    init_errors();
    init_tree2();
    init_header();
    init_inflate_thread();
    init_library();
    init_raw();
    KINDS2 = ["group", "dataset", "named type"];
    MOST_HOPS = 16;
    ReadError = class extends Error {
    };
    Files = class {
      library;
      progress;
      #open = /* @__PURE__ */ new Map();
      #raw = [];
      #threads;
      #inflateThread;
      constructor(library, progress, threads) {
        this.#threads = threads;
        this.library = library;
        this.progress = progress;
      }
      open({ path, name }) {
        return naming(name, () => {
          const key = `${realpathSync(path)}\0${realpathSync(dirname(path))}`;
          const known = this.#open.get(key);
          if (known) return known;
          const raw = new RawFile(path);
          this.#raw.push(raw);
          const id = this.library.call((h5) => h5.open(resolve(path), 0, false, -1, -1));
          const file = new H5File(this, { path: resolve(path), name }, raw, id);
          this.#open.set(key, file);
          return file;
        });
      }
      /** Started when first wanted, if a second thread is allowed. */
      inflateThread() {
        if (this.#threads > 1) this.#inflateThread ??= new InflateThread();
        return this.#inflateThread;
      }
      /** After a failure the library is abandoned, and must not be called. */
      close(failed2) {
        this.#inflateThread?.stop();
        for (const raw of this.#raw) raw.close();
        if (!failed2) for (const { id } of this.#open.values()) this.library.call((h5) => h5.close_file(id));
      }
    };
    H5File = class {
      files;
      side;
      raw;
      id;
      #paths;
      constructor(files, side2, raw, id) {
        this.files = files;
        this.side = side2;
        this.raw = raw;
        this.id = id;
      }
      get root() {
        return new H5Object(this, "/");
      }
      /** Finds a file that this one names, where the library would look. */
      locate(name) {
        const relative2 = isAbsolute(name) ? basename(name) : name;
        const beside = {
          path: join(dirname(this.side.packedPath ?? this.side.path), relative2),
          name: join(dirname(this.side.name), relative2)
        };
        const places = [...isAbsolute(name) ? [{ path: name, name }] : [], beside, { path: relative2, name: relative2 }];
        return places.find(({ path }) => statSync(path, { throwIfNoEntry: false })?.isFile());
      }
      /** Of an object with several names, the first in order. */
      pathAt(address) {
        this.#paths ??= new Map(
          this.root.descendants().flatMap(([path, object2]) => object2 ? [[object2.address, path]] : []).reverse()
        );
        return this.#paths.get(address);
      }
    };
    H5Object = class {
      file;
      /** Through hard links alone. */
      path;
      kind;
      address;
      #header;
      #names;
      constructor(file, path) {
        this.file = file;
        this.path = path;
        const kind = KINDS2[this.call((h5, id) => h5.get_type(id, path))];
        if (!kind) throw new Error(`${path} in ${file.side.name} is neither a group, a dataset nor a type`);
        this.kind = kind;
        this.address = Number(Buffer.from(this.call((h5, id) => h5.create_object_reference(id, path))).readBigUInt64LE());
      }
      get identity() {
        return `${this.file.id}:${this.address}`;
      }
      get header() {
        this.#header ??= new Header(this.file.raw, this.address);
        return this.#header;
      }
      /** Of a group's members, in order. */
      get names() {
        this.#names ??= new Set(
          this.kind === "group" ? this.call((h5, id) => h5.get_names(id, this.path, false)).sort() : []
        );
        return this.#names;
      }
      /** Whatever fails in `action` is told as a failure to read this object. */
      reading(action, suffix = "") {
        return naming(`${this.path}${suffix} in ${this.file.side.name}`, action);
      }
      call(action) {
        return this.reading(() => this.file.files.library.call((h5) => action(h5, this.file.id)));
      }
      link(name) {
        if (!this.names.has(name)) return void 0;
        const path = childPath(this.path, name);
        const target = this.reading(
          () => byName(name, () => this.file.files.library.call((h5) => h5.get_symbolic_link(this.file.id, path)))
        );
        if (target !== null) return { kind: "soft", target };
        const { filename, obj_path = "" } = this.call((h5, id) => h5.get_external_link(id, path));
        return filename === void 0 ? { kind: "hard" } : { kind: "external", file: filename, target: obj_path };
      }
      /** Undefined if the link dangles. */
      follow(name, link = this.link(name), hops = { left: MOST_HOPS }) {
        if (link?.kind === "hard") return objectAt(this.file, childPath(this.path, name));
        if (!link || hops.left-- === 0) return void 0;
        if (link.kind === "soft") return this.find(link.target, hops);
        const side2 = this.file.locate(link.file);
        return side2 && this.file.files.open(side2).root.find(link.target, hops);
      }
      find(path, hops = { left: MOST_HOPS }) {
        let object2 = path.startsWith("/") && this.path !== "/" ? this.file.root : this;
        for (const name of path.split("/")) if (name !== "" && name !== ".") object2 = object2?.follow(name, void 0, hops);
        return object2;
      }
      /** This and all below it, nearest first. A group is entered once, and only through a hard link. */
      descendants() {
        const found = [[this.path, this]];
        const entered = /* @__PURE__ */ new Set();
        for (const [path, object2] of found) {
          if (!object2 || entered.has(object2.identity)) continue;
          entered.add(object2.identity);
          this.file.files.progress();
          for (const name of object2.names) {
            const link = object2.link(name);
            found.push([childPath(path, name), link?.kind === "hard" ? object2.follow(name, link) : void 0]);
          }
        }
        return found;
      }
    };
  }
});

// src/compare/hdf5/chunk-tree.ts
function order2(corner, key) {
  key.skip(8);
  for (const offset of [...corner, 0]) {
    const gap = offset - key.number(8);
    if (gap !== 0) return gap;
  }
  return 0;
}
function findChunk(raw, address, corner, wantedLevel) {
  const head = raw.at(address, 8);
  if (address === void 0 || head.take(SIGNATURE2.length).toString("latin1") !== SIGNATURE2) return void 0;
  const [level, entries] = [head.number(1), head.number(2)];
  if (level !== (wantedLevel ?? level)) return void 0;
  const keyBytes = 8 * (corner.length + 2);
  const entryBytes = keyBytes + raw.widths.address;
  const node2 = raw.at(address + 8 + 2 * raw.widths.address, entries * entryBytes + keyBytes);
  const entry2 = (index) => node2.part().skip(index * entryBytes);
  for (let low = 0, high = entries; low < high; ) {
    const middle = low + high >> 1;
    const fromKey = order2(corner, entry2(middle));
    if (order2(corner, entry2(middle + 1)) >= 0) low = middle + 1;
    else if (fromKey < 0) high = middle;
    else {
      const child2 = entry2(middle).skip(keyBytes).address();
      if (level > 0) return findChunk(raw, child2, corner, level - 1);
      const key = entry2(middle);
      const [bytes, skippedFilters] = [key.number(4), key.number(4)];
      return child2 !== void 0 && fromKey === 0 && skippedFilters === 0 ? { address: child2, bytes } : void 0;
    }
  }
  return void 0;
}
var SIGNATURE2;
var init_chunk_tree = __esm({
  "src/compare/hdf5/chunk-tree.ts"() {
    "use strict";
    SIGNATURE2 = "TREE";
  }
});

// src/compare/hdf5/inflate.ts
function scratch(bytes) {
  if (spare.length < bytes) spare = Buffer.alloc(2 ** Math.ceil(Math.log2(bytes)));
  return spare.subarray(0, bytes);
}
function discard({ buffer, length }) {
  if (length > Buffer.poolSize) nowhere.postMessage(null, [buffer]);
}
function unshuffle(planes, valueBytes, values) {
  for (let byte = 0, from = 0; byte < valueBytes; byte++)
    for (let to = byte; to < values.length; to += valueBytes) values[to] = planes[from++] ?? 0;
}
function chunkAt(raw, data, corner) {
  const size = volume(data.chunk) * data.valueBytes;
  const stored = findChunk(raw, data.tree, corner);
  if (!stored || stored.bytes > 2 * size) return void 0;
  const packed = scratch(stored.bytes);
  if (!raw.fill(stored.address, packed)) return void 0;
  const plain = inflateSync(packed, { chunkSize: size + constants2.Z_MIN_CHUNK, maxOutputLength: size });
  const values = plain.length === size ? scratch(size) : void 0;
  if (values && data.isShuffled) unshuffle(plain, data.valueBytes, values);
  else values?.set(plain);
  discard(plain);
  return values;
}
function placesIn(outer, piece) {
  const start2 = piece.start.map((first, axis) => first - (outer.start[axis] ?? 0));
  const { length, starts } = runsOf({ start: start2, count: piece.count }, outer.count);
  return { length, of: (index) => (starts[Math.floor(index / length)] ?? 0) + index % length };
}
function copyChunks(raw, data, box, into) {
  const { chunk: chunk2, valueBytes } = data;
  for (const piece of slabsOf(box, chunk2)) {
    const corner = piece.start.map((first, axis) => first - first % (chunk2[axis] ?? 1));
    const values = chunkAt(raw, data, corner);
    if (!values) return false;
    const [from, to] = [placesIn({ start: corner, count: chunk2 }, piece), placesIn(box, piece)];
    const run = Math.min(from.length, to.length);
    for (let index = 0, count2 = volume(piece.count); index < count2; index += run) {
      const first = from.of(index) * valueBytes;
      into.set(values.subarray(first, first + run * valueBytes), to.of(index) * valueBytes);
    }
  }
  return true;
}
function inflateBox(data, box, into) {
  let raw;
  try {
    raw = new RawFile(data.file);
    return copyChunks(raw, data, box, into);
  } catch {
    return false;
  } finally {
    raw?.close();
  }
}
var spare, nowhere;
var init_inflate = __esm({
  "src/compare/hdf5/inflate.ts"() {
    "use strict";
    init_node_worker_threads();
    init_node_zlib();
    init_slabs();
    init_chunk_tree();
    init_raw();
    spare = Buffer.alloc(0);
    nowhere = new MessageChannel().port1;
    nowhere.close();
  }
});

// src/compare/hdf5/region.ts
function heapObject(raw, address, wanted) {
  const heap = raw.at(address, raw.at(address, 16).skip(8).length()).skip(16);
  for (; ; ) {
    const head = heap.part(16);
    const [index, size] = [head.number(2), head.skip(6).length()];
    if (index === 0) throw new Error("the file is damaged: a region reference leads nowhere");
    const body = heap.part(aligned(size, 8));
    if (index === wanted) return body;
  }
}
function regularBlocks(rank, next) {
  const axes = times2(rank, () => ({ start: next(), stride: next(), count: next(), block: next() }));
  if (axes.reduce((product, { count: count2 }) => product * count2, 1) > MOST_BLOCKS) return [JSON.stringify(axes)];
  let blocks = [[]];
  for (const { start: start2, stride, count: count2, block } of axes) {
    const spans = times2(count2, (index) => `${start2 + index * stride}:${start2 + index * stride + block}`);
    blocks = blocks.flatMap((outer) => spans.map((span) => [...outer, span]));
  }
  return blocks.map((spans) => `[${spans}]`);
}
function describeSelection(body) {
  const [type, version2] = [body.number(4), body.number(4)];
  if (type === NONE2 || type === ALL) return type === ALL ? "[all]" : "[none]";
  const isRegular = type !== POINTS && version2 > 1 && (body.number(1) & 1) === 1;
  let width = version2 === 1 ? 4 : 8;
  if (version2 === 1) body.skip(8);
  else if (type !== POINTS && version2 === 2) body.skip(4);
  else width = body.number(1);
  const rank = body.number(4);
  const next = () => body.number(width);
  if (isRegular) return regularBlocks(rank, next).join("");
  const block = () => times2(rank, next).map((start2) => `${start2}:${next() + 1}`);
  return times2(next(), () => `[${type === POINTS ? times2(rank, next) : block()}]`).join("");
}
function readRegion(raw, reference2) {
  const heap = reference2.address();
  if (!heap) return void 0;
  const body = heapObject(raw, heap, reference2.number(4));
  return { address: body.address(), selection: describeSelection(body) };
}
var NONE2, POINTS, ALL, MOST_BLOCKS, times2;
var init_region = __esm({
  "src/compare/hdf5/region.ts"() {
    "use strict";
    init_raw();
    [NONE2, POINTS, ALL] = [0, 1, 3];
    MOST_BLOCKS = 1e5;
    times2 = (length, make) => Array.from({ length }, (_, index) => make(index));
  }
});

// src/compare/hdf5/words.ts
function indirectAt(file, type, at) {
  const { bytes, view } = file.files.library;
  if (type.kind === "string") {
    const start2 = view.getUint32(at, true);
    return start2 === 0 ? '""' : quoted(bytes.subarray(start2, bytes.indexOf(0, start2)));
  }
  const own2 = new Cursor(bytes.subarray(at, at + type.size), file.raw.widths);
  if (type.kind === "object reference") {
    const address = own2.address();
    return address ? file.pathAt(address) ?? UNNAMED : "null";
  }
  const region = readRegion(file.raw, own2);
  return region ? (file.pathAt(region.address) ?? UNNAMED) + region.selection : "null";
}
var init_words2 = __esm({
  "src/compare/hdf5/words.ts"() {
    "use strict";
    init_words();
    init_raw();
    init_region();
  }
});

// src/compare/hdf5/read.ts
function openSource(source, box, most) {
  source.requireReadable();
  const { gzipData, plainAddress, type, metadata } = source;
  const { file } = source.object;
  const { library } = file.files;
  const at = library.allocate(most * type.size);
  const slab = {
    at,
    get view() {
      return library.view;
    },
    indirect: (part, offset) => indirectAt(file, part, offset)
  };
  let held;
  let prefetched;
  const readDirectly = (part) => {
    const into = library.bytes.subarray(at, at + volume(part.count) * type.size);
    const inflated = prefetched?.();
    prefetched = void 0;
    if (inflated) into.set(inflated);
    if (gzipData) return inflated !== void 0 || inflateBox(gzipData, part, into);
    if (plainAddress === void 0) return false;
    const [first, second] = runsOf(part, metadata.shape ?? []).starts;
    return first !== void 0 && second === void 0 && file.raw.fill(plainAddress + first * type.size, into);
  };
  const release = () => {
    if (held) source.release(held, at);
    held = void 0;
  };
  return {
    prefetch(part) {
      if (gzipData && volume(box.count) * type.size >= LIMITS.hdf5ThreadedBytes)
        prefetched = file.files.inflateThread()?.begin(gzipData, part, volume(part.count) * type.size);
    },
    read(part) {
      release();
      try {
        if (!readDirectly(part)) source.read(part, at);
      } catch (error2) {
        throw isLostValue(error2) && !source.isAttribute ? new LostValues(messageOf(error2)) : error2;
      }
      held = part;
      return slab;
    },
    finish() {
      release();
      library.free(at);
    }
  };
}
function arrayOf(source) {
  return {
    type: source.type,
    shape: source.metadata.shape,
    chunks: source.metadata.chunks ?? void 0,
    get isPacked() {
      return !source.isAttribute && source.metadata.chunks !== null && source.filters.length > 0;
    },
    get isWritten() {
      return source.isWritten;
    },
    open: (box, most) => openSource(source, box, most)
  };
}
var isLostValue;
var init_read2 = __esm({
  "src/compare/hdf5/read.ts"() {
    "use strict";
    init_errors();
    init_limits();
    init_slabs();
    init_types();
    init_inflate();
    init_words2();
    isLostValue = (error2) => /bad heap (pointer|index)/.test(messageOf(error2));
  }
});

// src/compare/hdf5/bit-layout.ts
function bitLayouts(encoded) {
  const layouts = /* @__PURE__ */ new Map();
  if (encoded) readType(encoded, "", layouts);
  return layouts;
}
function readFloat(type, flags) {
  return {
    sign: flags >> 8 & 255,
    exponent: [type.number(1), type.number(1)],
    mantissa: [type.number(1), type.number(1)],
    bias: type.number(4),
    implied: (flags >> 4 & 3) === 2
  };
}
function readType(type, key, layouts) {
  const [first, flags, size] = [type.number(1), type.number(3), type.number(4)];
  const [kind, version2, members2] = [first & 15, first >> 4, flags & 65535];
  const alignment = version2 < 3 ? 8 : 1;
  if (kind === CLASS.integer || kind === CLASS.bitfield || kind === CLASS.float) {
    const used = [type.number(2), type.number(2)];
    layouts.set(key, { used, float: kind === CLASS.float ? readFloat(type, flags) : void 0 });
  } else if (kind === CLASS.time) type.skip(2);
  else if (kind === CLASS.opaque) type.skip(flags & 255);
  else if (kind === CLASS.vlen || kind === CLASS.complex) readType(type, key, layouts);
  else if (kind === CLASS.array) {
    const rank = type.number(1);
    readType(type.skip(version2 < 3 ? 3 + 8 * rank : 4 * rank), key, layouts);
  } else if (kind === CLASS.enum) {
    readType(type, key, layouts);
    for (let member = 0; member < members2; member++) type.text(alignment);
    type.skip(members2 * size);
  } else if (kind === CLASS.compound) {
    const offsetBytes = version2 === 1 ? 32 : version2 === 2 ? 4 : Math.ceil(size.toString(16).length / 2);
    for (let member = 0; member < members2; member++) {
      const name = type.text(alignment);
      readType(type.skip(offsetBytes), memberKey(key, name), layouts);
    }
  }
}
var CLASS, memberKey;
var init_bit_layout = __esm({
  "src/compare/hdf5/bit-layout.ts"() {
    "use strict";
    CLASS = {
      integer: 0,
      float: 1,
      time: 2,
      string: 3,
      bitfield: 4,
      opaque: 5,
      compound: 6,
      reference: 7,
      enum: 8,
      vlen: 9,
      array: 10,
      complex: 11
    };
    memberKey = (parent, name) => `${parent}\0${name}`;
  }
});

// src/compare/hdf5/datatype.ts
function ordersIn(meta2) {
  const inner = meta2.array_type ?? meta2.vlen_type;
  if (inner) return ordersIn(inner);
  if (meta2.compound_type) return meta2.compound_type.members.flatMap(ordersIn);
  const hasNone = meta2.type === CLASS.string || meta2.type === CLASS.opaque || meta2.type === CLASS.reference;
  return hasNone && !meta2.littleEndian ? [] : [meta2.littleEndian];
}
function datatypeOf(top, layouts) {
  let turning = !ordersIn(top).includes(true);
  const convert = (meta2, key, isElement = false) => {
    const { size, signed, array_type, vlen_type, enum_type, compound_type } = meta2;
    const little = meta2.littleEndian || turning && !enum_type;
    const base = { kind: "integer", size, little, signed, used: layouts.get(key)?.used ?? [0, size * 8] };
    const bits = (label) => ({ kind: "bits", size, label, base: { ...base, signed: false } });
    if (array_type) return { kind: "array", size, shape: array_type.shape, element: convert(array_type, key, true) };
    if (vlen_type) return { kind: "list", size, element: convert(vlen_type, key, true) };
    if (enum_type) {
      if (!isElement) turning = false;
      const names2 = new Map(Object.entries(enum_type.members).map(([name, value2]) => [BigInt(value2), name]));
      return { kind: "enum", size, base, names: names2 };
    }
    if (compound_type) {
      const members2 = /* @__PURE__ */ new Map();
      for (const member of compound_type.members)
        members2.set(member.name, { offset: member.offset, type: convert(member, memberKey(key, member.name)) });
      return asComplex(members2, size) ?? { kind: "compound", size, members: members2 };
    }
    switch (meta2.type) {
      case CLASS.integer:
        return base;
      case CLASS.float:
      case CLASS.complex: {
        const partSize = meta2.type === CLASS.complex ? size / 2 : size;
        const layout = layouts.get(key)?.float ?? ieeeLayout(partSize);
        if (!layout) return bits("float");
        const part = { kind: "float", size: partSize, little, layout };
        return meta2.type === CLASS.complex ? { kind: "complex", size, part } : part;
      }
      case CLASS.string:
        return { kind: "string", size, variable: meta2.vlen, padding: meta2.strpad ?? 0 };
      case CLASS.bitfield:
      case CLASS.time:
        return bits(meta2.type === CLASS.time ? "time" : "bitfield");
      case CLASS.opaque:
        return { kind: "opaque", size };
      case CLASS.reference:
        if (meta2.ref_type === "object") return { kind: "object reference", size };
        return { kind: size === REGION_REFERENCE_BYTES ? "region reference" : "revised reference", size };
      default:
        throw new Error(`its type is of the unknown class ${meta2.type}`);
    }
  };
  return convert(top, "");
}
function asComplex(members2, size) {
  const [real, imaginary] = [members2.get("r"), members2.get("i")];
  if (members2.size !== 2 || real?.type.kind !== "float" || real.offset !== 0) return void 0;
  const isTwin = imaginary?.offset === real.type.size && JSON.stringify(imaginary.type) === JSON.stringify(real.type);
  return isTwin ? { kind: "complex", size, part: real.type } : void 0;
}
var REGION_REFERENCE_BYTES;
var init_datatype = __esm({
  "src/compare/hdf5/datatype.ts"() {
    "use strict";
    init_element();
    init_bit_layout();
    REGION_REFERENCE_BYTES = 12;
  }
});

// src/compare/hdf5/source.ts
function namedType(object2) {
  const metadata = object2.call((h5, id) => h5.get_datatype_metadata(id, object2.path));
  return object2.reading(() => datatypeOf(metadata, bitLayouts(object2.header.datatype())));
}
var LAST_OWN_FILTER, GZIP, SHUFFLE, HIGHEST_GZIP_LEVEL, Source;
var init_source = __esm({
  "src/compare/hdf5/source.ts"() {
    "use strict";
    init_node_fs();
    init_node_path();
    init_errors();
    init_limits();
    init_element();
    init_slabs();
    init_bit_layout();
    init_datatype();
    init_file();
    LAST_OWN_FILTER = 6;
    [GZIP, SHUFFLE] = [1, 2];
    HIGHEST_GZIP_LEVEL = 9;
    Source = class _Source {
      object;
      metadata;
      type;
      isVariable;
      #attribute;
      #redirects = /* @__PURE__ */ new Map();
      constructor(object2, attribute) {
        const { path } = object2;
        this.object = object2;
        this.#attribute = attribute;
        this.metadata = this.#call(
          (h5, id) => attribute === void 0 ? h5.get_dataset_metadata(id, path) : h5.get_attribute_metadata(id, path, attribute)
        );
        this.type = this.#reading(() => {
          const encoded = attribute === void 0 ? object2.header.datatype() : object2.header.attributeType(attribute);
          return datatypeOf(this.metadata, bitLayouts(encoded));
        });
        this.isVariable = contains(this.type, isVariable);
      }
      get isAttribute() {
        return this.#attribute !== void 0;
      }
      get isWritten() {
        return this.#attribute === void 0 ? this.#reading(() => this.object.header.isWritten()) : void 0;
      }
      get filters() {
        return this.#call((h5, id) => h5.get_dataset_filters(id, this.object.path));
      }
      /** Where the values begin, if they are plain numbers in one piece, which the library would only copy. */
      get plainAddress() {
        const storage = this.#isPlain ? this.#reading(() => this.object.header.contiguousStorage()) : void 0;
        return storage?.bytes === volume(this.metadata.shape ?? [0]) * this.type.size ? storage.address : void 0;
      }
      /** Undefined unless these are plain numbers in gzip chunks, which the library would only unpack. */
      get gzipData() {
        const { type, metadata, object: object2 } = this;
        const chunk2 = metadata.chunks;
        if (!chunk2 || !this.#isPlain) return void 0;
        const chunkBytes = volume(chunk2) * type.size;
        if (chunkBytes < LIMITS.hdf5SmallestInflatedBytes || chunkBytes > LIMITS.largestSlabBytes) return void 0;
        const { filters } = this;
        const isShuffled = filters[0]?.id === SHUFFLE && `${filters[0].cd_values}` === `${type.size}`;
        const [last, ...others] = filters.slice(isShuffled ? 1 : 0);
        const isGzip2 = last?.id === GZIP && last.cd_values.length === 1 && Number(last.cd_values[0]) <= HIGHEST_GZIP_LEVEL;
        const tree = isGzip2 && others.length === 0 ? this.#reading(() => object2.header.chunkTree()) : void 0;
        return tree === void 0 ? void 0 : { file: object2.file.side.path, tree, chunk: chunk2, valueBytes: type.size, isShuffled };
      }
      /** The library gives fill values for what is missing from other files, and two such gaps would look the same. */
      requireReadable(checked = /* @__PURE__ */ new Set([this.object.identity])) {
        this.#reading(() => {
          if (contains(this.type, ({ kind }) => kind === "revised reference"))
            throw new Error("references of the type H5T_STD_REF are not supported. List it in `ignore`");
          if (this.#attribute !== void 0) return;
          this.#requireExternalParts();
          for (const { file_name, dset_name } of this.metadata.virtual_sources ?? []) {
            const origin = this.#virtualSource(file_name, dset_name);
            if (checked.has(origin.identity)) continue;
            const source = new _Source(origin);
            source.requireReadable(checked.add(origin.identity));
            for (const [asked, found] of source.#redirects) this.#redirects.set(asked, found);
          }
        });
      }
      /** An attribute can only be read whole. Call `release` afterwards. */
      read({ start: start2, count: count2 }, to) {
        const { path, file } = this.object;
        const { library } = file.files;
        const attribute = this.#attribute;
        const extent = (values) => count2.length === 0 ? null : values.map(BigInt);
        library.bytes.fill(0, to, to + volume(count2) * this.type.size);
        library.redirects.clear();
        for (const [asked, found] of this.#redirects) library.redirects.set(asked, found);
        const read = (h5) => attribute === void 0 ? h5.get_dataset_data(file.id, path, extent(count2), extent(start2), extent(count2.map(() => 1)), BigInt(to)) : h5.get_attribute_data(file.id, path, attribute, BigInt(to));
        this.#reading(() => {
          try {
            library.call(read, (status) => status >= 0);
          } catch (error2) {
            const plugins = attribute === void 0 ? this.filters.filter(({ id }) => id > LAST_OWN_FILTER) : [];
            const needs = plugins.map(({ id, name }) => `. It needs the filter ${id}${name && ` (${name})`}`).join("");
            throw new Error(
              messageOf(error2) + (needs && `${needs}; where that is installed, \`h5repack -f GZIP=1\` writes a copy without it`)
            );
          }
        });
        library.redirects.clear();
      }
      release({ count: count2 }, at) {
        if (!this.isVariable) return;
        const { path } = this.object;
        this.#call(
          (h5, id) => this.#attribute === void 0 ? h5.reclaim_vlen_memory_count(id, path, "", BigInt(at), [BigInt(volume(count2))]) : h5.reclaim_vlen_memory(id, path, this.#attribute, BigInt(at))
        );
      }
      /** A dataset of little-endian numbers that use all their bits. */
      get #isPlain() {
        const { type } = this;
        const isWhole2 = type.kind === "float" ? isIeee(type) : type.kind === "integer" && type.used[1] === type.size * 8;
        return isWhole2 && this.metadata.littleEndian && !this.isAttribute;
      }
      #reading(action) {
        return this.object.reading(action, this.#attribute === void 0 ? "" : `@${this.#attribute}`);
      }
      #call(action) {
        const { files, id } = this.object.file;
        return this.#reading(() => byName(this.#attribute ?? "", () => files.library.call((h5) => action(h5, id))));
      }
      #requireExternalParts() {
        let left = volume(this.metadata.shape ?? [0]) * this.type.size;
        for (const { name, offset, size } of this.object.header.externalParts()) {
          if (left <= 0) return;
          const side2 = this.object.file.locate(name);
          if (!side2) throw new Error(`its values are kept in ${name}, which does not exist`);
          if (statSync(side2.path).size < offset + Math.min(size, left))
            throw new Error(`its values are kept in ${side2.name}, which is cut short`);
          this.#redirects.set(resolve(name), side2.path);
          left -= size;
        }
      }
      #virtualSource(filePattern, pathPattern) {
        const { file } = this.object;
        const first = (pattern) => pattern.replace(/%([%b])/g, (_, letter) => letter === "b" ? "0" : "%");
        const [name, path] = [first(filePattern), first(pathPattern)];
        const side2 = name === "." ? file.side : file.locate(name);
        if (!side2) throw new Error(`it is a virtual dataset, and its source ${name} does not exist`);
        const origin = file.files.open(side2).root.find(path);
        if (origin?.kind !== "dataset") throw new Error(`it is a virtual dataset, and ${side2.name} has no dataset ${path}`);
        return origin;
      }
    };
  }
});

// src/compare/hdf5/tree.ts
function isVersionStamp(object2, name) {
  const array2 = arrayOf(new Source(object2, name));
  if (array2.type.kind !== "string" || volume(array2.shape ?? [0]) !== 1) return false;
  const reader = array2.open(wholeOf([]), 1);
  const slab = reader.read(wholeOf([]));
  const words = wordsAt(slab, array2.type, slab.at);
  reader.finish?.();
  return /^"version=\d/.test(words);
}
function attributesOf(object2) {
  const names2 = new Set(object2.call((h5, id) => h5.get_attribute_names(id, object2.path)));
  if (names2.has("_NCProperties") && isVersionStamp(object2, "_NCProperties")) names2.delete("_NCProperties");
  if (names2.has("CLASS")) names2.delete("REFERENCE_LIST");
  return names2;
}
function entryIn(group, name, top) {
  const link = group.link(name);
  if (!link) return void 0;
  const object2 = group.follow(name, link);
  const node2 = object2 && nodeOf(object2, top);
  if (link.kind === "soft") {
    const alias = object2?.file === top ? "local" : "foreign";
    return { description: `a ${object2 ? "" : "dangling "}link to ${link.target}`, node: node2, alias };
  }
  if (object2) return { description: `a ${object2.kind}`, node: node2 };
  if (link.kind === "hard") return { description: "an unreadable user-defined link" };
  return { description: `a dangling link to ${link.target} in ${link.file}` };
}
function nodeOf(object2, top) {
  return {
    kind: object2.kind,
    identity: object2.identity,
    get names() {
      return object2.names;
    },
    member: (name) => entryIn(object2, name, top),
    data: () => object2.kind === "dataset" ? arrayOf(new Source(object2)) : void 0,
    definedType: () => object2.kind === "named type" ? namedType(object2) : void 0,
    attributeNames: () => attributesOf(object2),
    attribute: (name) => arrayOf(new Source(object2, name))
  };
}
function hdf5Tree(file) {
  return { name: file.side.name, root: nodeOf(file.root, file), optionalAttributes: OPTIONAL_ATTRIBUTES };
}
var OPTIONAL_ATTRIBUTES;
var init_tree3 = __esm({
  "src/compare/hdf5/tree.ts"() {
    "use strict";
    init_slabs();
    init_words();
    init_read2();
    init_source();
    OPTIONAL_ATTRIBUTES = ["_Netcdf4Coordinates", "_Netcdf4Dimid"];
  }
});

// src/compare/hdf5/compare.ts
var compare_exports3 = {};
__export(compare_exports3, {
  compareHdf5: () => compareHdf5
});
var DEFAULT_RULE, compareHdf5;
var init_compare4 = __esm({
  "src/compare/hdf5/compare.ts"() {
    "use strict";
    init_compare3();
    init_file();
    init_tree3();
    DEFAULT_RULE = { rtol: 1e-5, atol: 1e-8 };
    compareHdf5 = ({ baseline, actual }, options2, recorder) => withFiles(
      recorder.progress,
      options2.num_threads,
      (files) => compareArrays(hdf5Tree(files.open(baseline)), hdf5Tree(files.open(actual)), options2, recorder, DEFAULT_RULE)
    );
  }
});

// src/compare/csv/scan-number.ts
function scanNumber(bytes, start2, mark, values, index) {
  let at = start2;
  const sign = bytes[at];
  if (sign === MINUS2 || sign === PLUS2) at++;
  let value2 = 0;
  let digits = -at;
  let digit = (bytes[at] ?? 0) - ZERO2;
  for (; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO2) value2 = value2 * 10 + digit;
  let power = 0;
  if (digit + ZERO2 === mark) {
    power = ++at;
    digits--;
    for (digit = (bytes[at] ?? 0) - ZERO2; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO2) {
      value2 = value2 * 10 + digit;
    }
    power -= at;
  }
  digits += at;
  const letter = digit + ZERO2 | LOWER_CASE;
  if (letter === E || letter === D) {
    const exponentSign = bytes[++at];
    if (exponentSign === MINUS2 || exponentSign === PLUS2) at++;
    const first = at;
    let exponent = 0;
    for (digit = (bytes[at] ?? 0) - ZERO2; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO2) {
      exponent = exponent * 10 + digit;
    }
    if (at === first) digits = 0;
    power += exponentSign === MINUS2 ? -exponent : exponent;
  }
  const size = Math.abs(power);
  const scale = digits > 0 && digits <= MOST_DIGITS && size < POWERS2.length ? POWERS2[size] ?? 1 : Number.NaN;
  value2 = power < 0 ? value2 / scale : value2 * scale;
  values[index] = sign === MINUS2 ? -value2 : value2;
  return at;
}
var SCAN_ERROR, MOST_DIGITS, POWERS2, PLUS2, MINUS2, ZERO2, LOWER_CASE, D, E;
var init_scan_number = __esm({
  "src/compare/csv/scan-number.ts"() {
    "use strict";
    SCAN_ERROR = 1e-14;
    MOST_DIGITS = 40;
    POWERS2 = Float64Array.from({ length: 261 }, (_, power) => Number(`1e${power}`));
    [PLUS2, MINUS2, ZERO2, LOWER_CASE, D, E] = [43, 45, 48, 32, 100, 101];
  }
});

// src/compare/csv/spelling.ts
function marksOf(cells, delimiter) {
  const likesCommas = delimiter === ";";
  const hasCommas = cells.some((cell) => COMMA_DECIMAL.test(cell) && !COMMA_GROUPS.test(cell));
  const hasPoints = cells.some(
    (cell) => cell.includes(".") && parseNumber(cell) !== void 0 && !(likesCommas && POINT_GROUPS.test(cell))
  );
  return { decimalMark: hasCommas && (likesCommas || !hasPoints) ? "," : ".", hasPoints };
}
function readingsOf(cell, mark) {
  const withPoint = () => cell.replaceAll(".", "").replace(",", ".");
  if (!cell.includes(",")) return mark === "," && POINT_GROUPS.test(cell) ? [cell, withPoint()] : [cell];
  if (COMMA_DECIMAL.test(cell)) {
    return mark === "." && COMMA_GROUPS.test(cell) ? [withPoint(), cell.replace(",", "")] : [withPoint()];
  }
  if (COMMA_GROUPS.test(cell)) return [cell, cell.replaceAll(",", "")];
  return POINT_GROUPS.test(cell) ? [cell, withPoint()] : [cell];
}
function slightDifference(a, b) {
  const [cause] = LIKENESSES.find(([, plain]) => plain(a) === plain(b)) ?? [];
  return cause && `some cells differ only in ${cause}`;
}
var COMMA_DECIMAL, COMMA_GROUPS, POINT_GROUPS, GROUPED, LIKENESSES;
var init_spelling = __esm({
  "src/compare/csv/spelling.ts"() {
    "use strict";
    init_decimal();
    COMMA_DECIMAL = /^\s*[+-]?\d+,\d+(?:e[+-]?\d+)?\s*$/i;
    COMMA_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\s*$/;
    POINT_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?\s*$/;
    GROUPED = /^[+-]?[1-9]\d{0,2}(?:[.'\s]\d{3})+(?:[.,]\d+)?$/;
    LIKENESSES = [
      ["spaces around their text", (cell) => cell.trim()],
      ["the kind of space in them", (cell) => cell.replace(/\s/g, " ")],
      ["how Unicode composes their accents", (cell) => cell.normalize()],
      ["what may be marks between thousands", (cell) => GROUPED.test(cell) ? cell.replace(/[.'\s](?=\d{3})/g, "") : cell]
    ];
  }
});

// src/compare/csv/cells.ts
var ColumnTally, CellJudge;
var init_cells = __esm({
  "src/compare/csv/cells.ts"() {
    "use strict";
    init_errors();
    init_limits();
    init_format();
    init_decimal();
    init_tally();
    init_scan_number();
    init_spelling();
    ColumnTally = class extends NumberTally {
      lastPlace;
      summary() {
        const summary = super.summary();
        const { worst } = summary;
        return worst && worst.position === this.lastPlace?.position ? { ...summary, worst: { ...worst, ...this.lastPlace } } : summary;
      }
    };
    CellJudge = class {
      #baseline;
      #actual;
      #rule;
      #header;
      #recorder;
      #tallies = [];
      /** Why no cell can be taken for a number, if so. */
      #doubt;
      /** If both cells are like 1,10 they may as well be lists, unless a file has `;` between cells and no points. */
      #commasMayBeLists;
      #trustsScan;
      #column = 0;
      #actualColumn = 0;
      #isScanned = false;
      #listed = 0;
      constructor(baseline, actual, rule, header, recorder) {
        this.#baseline = baseline;
        this.#actual = actual;
        this.#rule = rule;
        this.#header = header.slice(0, LIMITS.csvColumnTallies).map((cell) => cell.trim());
        this.#recorder = recorder;
        const tables = [baseline, actual];
        const doubtful = tables.find(({ dialect }) => dialect.commasInNumbers);
        this.#doubt = doubtful && `${doubtful.name} may be two columns, or one with decimal commas, so cells were compared as text. Set \`delimiter\` to "," or ";" to say which`;
        this.#commasMayBeLists = tables.every(({ dialect }) => dialect.delimiter !== ";" || dialect.hasPoints);
        const scansLists = this.#commasMayBeLists && tables.every(({ dialect }) => dialect.decimalMark === ",");
        this.#trustsScan = !doubtful && !scansLists && !rule.filter;
      }
      /** False if they differ. Columns count from 0. */
      judge(column, actualColumn) {
        this.#column = column;
        this.#actualColumn = actualColumn;
        const baseline = this.#baseline.cells;
        const actual = this.#actual.cells;
        const b = baseline.values[column] ?? Number.NaN;
        const a = actual.values[actualColumn] ?? Number.NaN;
        if (!this.#trustsScan || Number.isNaN(b - a) || !this.#isRowUnderstood()) return this.#judgeTexts();
        const tally = this.#tally();
        const index = this.#baseline.length - 1;
        const error2 = Math.abs(a - b);
        const size = Math.max(Math.abs(a), Math.abs(b));
        const spare2 = Math.max(this.#rule.atol, this.#rule.rtol * size) - error2;
        const blur = 4 * SCAN_ERROR * size;
        if (spare2 > blur || spare2 < -blur && tally.examples.length >= LIMITS.listedDifferences) {
          this.#isScanned = true;
          return tally.addMeasured(b, a, error2, index);
        }
        return baseline.equals(column, actual, actualColumn) ? tally.addMeasured(b, b, 0, index) : this.#judgeTexts();
      }
      finish() {
        const tallies = this.#tallies.filter((tally) => tally !== void 0);
        for (const tally of tallies) this.#recorder.numbers(tally);
        if (this.#rule.filter && tallies.length > 0 && tallies.every((tally) => tally.summary().compared === 0)) {
          this.#recorder.warn("no number passes the data filter in both files, so none was compared");
        }
      }
      /** A row that a guessed delimiter does not split may be split by its comma instead. */
      #isRowUnderstood() {
        return this.#baseline.width > 1 || !this.#baseline.dialect.isGuessed || this.#baseline.dialect.delimiter === ",";
      }
      #judgeTexts() {
        const [baseline, actual] = [this.#baseline, this.#actual];
        const expected = baseline.cells.text(this.#column);
        const found = actual.cells.text(this.#actualColumn);
        const bs = readingsOf(expected, baseline.dialect.decimalMark);
        const as = readingsOf(found, actual.dialect.decimalMark);
        const isSame = expected === found;
        if (bs.length > 1 || as.length > 1) {
          if (isSame && bs.join() === as.join()) return true;
          if (bs.some((b) => as.some((a) => this.#areClose(b, a)))) this.#refuseAmbiguous(bs.length > 1, expected, found);
          return isSame || this.#differ(expected, found);
        }
        const doubt = isSame ? void 0 : this.#doubt ?? this.#listDoubt(expected, found);
        if (doubt === void 0) {
          this.#isScanned = false;
          const isClose2 = this.#tally().addTexts(bs[0], as[0], baseline.length - 1);
          if (isClose2 === false) this.#hint(expected, found);
          if (isClose2 !== void 0) return isClose2;
        } else if (parseNumber(bs[0]) !== void 0 && parseNumber(as[0]) !== void 0) this.#recorder.warn(doubt);
        return isSame || this.#differ(expected, found);
      }
      #listDoubt(expected, found) {
        if (this.#isRowUnderstood() && !this.#commasMayBeLists) return void 0;
        if (!expected.includes(",") || !found.includes(",")) return void 0;
        return "cells such as 1,5 in both files may be lists, and were compared as text. If they are numbers, save the baseline with decimal points";
      }
      #areClose(baseline, actual) {
        return new NumberTally("", this.#rule, () => "").addTexts(baseline, actual, 0) === true;
      }
      #refuseAmbiguous(isInBaseline, expected, found) {
        const [{ name, line }, column, text2, other] = isInBaseline ? [this.#baseline, this.#column, expected, found] : [this.#actual, this.#actualColumn, found, expected];
        const doubt = `"${text2}" in column ${column + 1} may have a decimal mark or a mark between thousands`;
        const cure = "Save the file with decimal points and no thousands separators";
        throw new InputError([{ file: name, line, message: `${doubt}, so it may or may not equal "${other}". ${cure}` }]);
      }
      #differ(expected, actual) {
        if (this.#listed++ >= LIMITS.listedDifferences) this.#recorder.countMore(1);
        else this.#recorder.differ({ position: this.#position(true), expected, actual, diff_type: "cell_mismatch" });
        this.#hint(expected, actual);
        return false;
      }
      #hint(expected, actual) {
        const hint = this.#listed <= LIMITS.listedDifferences && slightDifference(expected, actual);
        if (hint) this.#recorder.warn(hint);
      }
      #position(hasColumn) {
        return `row ${this.#baseline.row}${hasColumn ? `, column ${this.#column + 1}` : ""}`;
      }
      #tally() {
        const slot = Math.min(this.#column, LIMITS.csvColumnTallies);
        return this.#tallies[slot] ?? this.#createTally(slot);
      }
      #createTally(slot) {
        const isShared = slot === LIMITS.csvColumnTallies;
        const title = this.#header[slot] ?? "";
        const isNamed = title !== "" && parseNumber(title.replace(",", ".")) === void 0;
        const isUnique = this.#header.indexOf(title) === this.#header.lastIndexOf(title);
        const own2 = isNamed && isUnique ? `column "${clip(title, LIMITS.evidenceChars)}"` : `column ${slot + 1}`;
        const tally = new ColumnTally(isShared ? `columns from ${slot + 1} on` : own2, this.#rule, () => {
          const position2 = this.#position(isShared);
          if (this.#isScanned) {
            const expected = this.#baseline.cells.text(this.#column).trim();
            tally.lastPlace = { position: position2, expected, actual: this.#actual.cells.text(this.#actualColumn).trim() };
          }
          return position2;
        });
        this.#tallies[slot] = tally;
        return tally;
      }
    };
  }
});

// src/compare/csv/reader.ts
var LF2, CR3, SPACE3, NO_BYTE, BLOCK_BYTES6, FIRST_CELLS, RowReader;
var init_reader2 = __esm({
  "src/compare/csv/reader.ts"() {
    "use strict";
    init_errors();
    init_limits();
    init_format();
    init_scan_number();
    [LF2, CR3, SPACE3, NO_BYTE] = [10, 13, 32, -1];
    BLOCK_BYTES6 = 256 * KIB;
    FIRST_CELLS = 64;
    RowReader = class {
      /** Cells in the row; none for a blank line. */
      count = 0;
      /** The line on which the row starts. */
      line = 0;
      /** For each cell, its value to within SCAN_ERROR if it is a plain number, else NaN. */
      values = new Float64Array(FIRST_CELLS);
      /** The start and the end of each cell. */
      #spans = new Int32Array(2 * FIRST_CELLS);
      /** A line feed follows the last byte read, so that no loop needs to look for the end. */
      #bytes = Buffer.alloc(1, LF2);
      #at = 0;
      #end = 0;
      #isAllRead = false;
      #hasQuotes = false;
      #nextLine;
      #pieces;
      #file;
      #delimiter;
      #quote;
      #mark;
      #scansNumbers;
      #progress;
      constructor(source, syntax, file, firstLine, progress) {
        this.#pieces = source.bytes(Buffer.allocUnsafe(BLOCK_BYTES6));
        this.#file = file;
        this.#nextLine = firstLine;
        this.#progress = progress;
        this.#delimiter = Buffer.from(syntax.delimiter);
        this.#quote = syntax.quote.charCodeAt(0);
        const signs = syntax.delimiter + syntax.quote;
        this.#mark = signs.includes(syntax.decimalMark) ? NO_BYTE : syntax.decimalMark.charCodeAt(0);
        this.#scansNumbers = !/[\d+de-]/i.test(signs);
      }
      /** False at the end of the file. */
      next() {
        while (this.#at >= this.#end || !this.#scanRow()) {
          if (this.#isAllRead) return false;
          this.#readMore();
        }
        if (this.#hasQuotes) for (let cell = 0; cell < this.count; cell++) this.#unquote(cell);
        return true;
      }
      text(cell) {
        return cell < this.count ? this.#bytes.toString("utf8", this.#spans[2 * cell], this.#spans[2 * cell + 1]) : "";
      }
      texts() {
        return Array.from({ length: this.count }, (_, cell) => this.text(cell));
      }
      isEmpty(cell) {
        return this.#spans[2 * cell] === this.#spans[2 * cell + 1];
      }
      equals(cell, other, otherCell) {
        const start2 = this.#spans[2 * cell] ?? 0;
        const end = this.#spans[2 * cell + 1] ?? 0;
        const shift = (other.#spans[2 * otherCell] ?? 0) - start2;
        if (other.#spans[2 * otherCell + 1] !== end + shift) return false;
        const mine = this.#bytes;
        const theirs = other.#bytes;
        for (let at = start2; at < end; at++) if (mine[at] !== theirs[at + shift]) return false;
        return true;
      }
      close() {
        this.#pieces.return();
      }
      /** False if the row goes on past what has been read. It changes no byte, so it can be tried again. */
      #scanRow() {
        const bytes = this.#bytes;
        const delimiter = this.#delimiter[0];
        const delimiterBytes = this.#delimiter.length;
        let at = this.#at;
        let count2 = 0;
        this.#hasQuotes = false;
        for (let goesOn = bytes[at] !== LF2 && bytes[at] !== CR3; goesOn; count2++) {
          if (count2 === this.values.length) this.#widen();
          this.#spans[2 * count2] = at;
          if (bytes[at] === this.#quote) at = this.#skipQuoted(at);
          else at = this.#scanValue(at, count2);
          if (at > this.#end) return false;
          const valueEnd = at;
          let byte = bytes[at];
          while (byte !== LF2 && byte !== CR3 && (byte !== delimiter || delimiterBytes > 1 && !this.#isDelimiter(at))) {
            byte = bytes[++at];
          }
          if (at !== valueEnd) this.values[count2] = Number.NaN;
          this.#spans[2 * count2 + 1] = at;
          goesOn = byte === delimiter;
          if (goesOn) at += delimiterBytes;
        }
        if (at - this.#at > LIMITS.csvRowBytes) this.#refuseLongRow();
        if (at === this.#end && !this.#isAllRead) return false;
        this.#at = at + (bytes[at] === CR3 && bytes[at + 1] === LF2 && at + 1 < this.#end ? 2 : 1);
        this.count = count2;
        this.line = this.#nextLine++;
        return true;
      }
      #isDelimiter(at) {
        return this.#delimiter.every((byte, offset) => this.#bytes[at + offset] === byte);
      }
      #scanValue(start2, cell) {
        if (!this.#scansNumbers) {
          this.values[cell] = Number.NaN;
          return start2;
        }
        let at = start2;
        while (this.#bytes[at] === SPACE3 && this.#delimiter[0] !== SPACE3) at++;
        return scanNumber(this.#bytes, at, this.#mark, this.values, cell);
      }
      /** The offset after the closing quote; past the end if that has not been read yet. */
      #skipQuoted(start2) {
        const bytes = this.#bytes;
        this.#hasQuotes = true;
        for (let at = start2 + 1; at < this.#end; at++) {
          if (bytes[at] === this.#quote && bytes[++at] !== this.#quote) return at;
        }
        if (!this.#isAllRead) return this.#end + 1;
        const breaks = bytes.toString("latin1", this.#at, start2).match(/\r\n?|\n/g)?.length ?? 0;
        const cure = "The file or its line range is cut short, or it needs another `quotechar`";
        return this.#refuse(`a quote opens a cell here and is never closed. ${cure}`, breaks);
      }
      /** Rewrites a quoted cell in place: no quotes around it, doubled ones single, and each line end a line feed. */
      #unquote(cell) {
        const bytes = this.#bytes;
        const start2 = this.#spans[2 * cell] ?? 0;
        const end = this.#spans[2 * cell + 1] ?? 0;
        if (bytes[start2] !== this.#quote) return;
        let to = start2;
        let isInside2 = true;
        for (let at = start2 + 1; at < end; at++) {
          let byte = bytes[at] ?? 0;
          if (isInside2 && byte === this.#quote) {
            isInside2 = bytes[at + 1] === byte;
            if (!isInside2) continue;
            at++;
          } else if (byte === CR3 || byte === LF2) {
            if (byte === CR3 && bytes[at + 1] === LF2) at++;
            byte = LF2;
            this.#nextLine++;
          }
          bytes[to++] = byte;
        }
        bytes[to] = LF2;
        this.#spans[2 * cell + 1] = to;
        if (this.#scanValue(start2, cell) !== to) this.values[cell] = Number.NaN;
      }
      /** At least doubles an unfinished row, so that scanning it again and again stays linear. */
      #readMore() {
        const kept = Math.max(0, this.#end - this.#at);
        if (kept > LIMITS.csvRowBytes) this.#refuseLongRow();
        this.#bytes.copyWithin(0, this.#at, this.#end);
        [this.#at, this.#end] = [0, kept];
        while (!this.#isAllRead && this.#end <= Math.min(2 * kept, LIMITS.csvRowBytes)) {
          const { value: piece } = this.#pieces.next();
          if (piece) this.#append(piece);
          else this.#isAllRead = true;
          this.#progress();
        }
        this.#bytes[this.#end] = LF2;
      }
      #append(piece) {
        const size = this.#end + piece.length;
        if (size >= this.#bytes.length) {
          const larger = Buffer.allocUnsafe(2 * size);
          this.#bytes.copy(larger, 0, 0, this.#end);
          this.#bytes = larger;
        }
        this.#end += piece.copy(this.#bytes, this.#end);
      }
      #widen() {
        const { values } = this;
        if (values.length >= LIMITS.csvColumns) {
          this.#refuse(`this row has more than ${formatCount(LIMITS.csvColumns)} cells. Compare the files as text`);
        }
        this.values = new Float64Array(Math.min(2 * values.length, LIMITS.csvColumns));
        this.values.set(values);
        const spans = new Int32Array(2 * this.values.length);
        spans.set(this.#spans);
        this.#spans = spans;
      }
      #refuseLongRow() {
        const cure = "Look for a quote that is never closed, or compare the files as text";
        return this.#refuse(`this row is longer than ${formatBytes(LIMITS.csvRowBytes)}. ${cure}`);
      }
      #refuse(message, linesOn = 0) {
        throw new InputError([{ file: this.#file, line: this.#nextLine + linesOn, message }]);
      }
    };
  }
});

// src/compare/csv/dialect.ts
function givenSigns({ delimiter: spelt, quotechar: quote2 = '"' }) {
  const delimiter = spelt === "\\t" || spelt?.toLowerCase() === "tab" ? "	" : spelt;
  if (delimiter !== void 0 && !/^[^\r\n]$/u.test(delimiter)) {
    throw new Error(`the delimiter must be one character, or "tab", but is ${JSON.stringify(delimiter)}`);
  }
  if (!/^[!-~]$/.test(quote2) || quote2 === delimiter) {
    throw new Error(`quotechar must be one ASCII character other than the delimiter, but is ${JSON.stringify(quote2)}`);
  }
  return { delimiter, quote: quote2 };
}
function firstRows(source, syntax, most = LIMITS.csvSampleRows) {
  const reader = new RowReader(source, syntax, "", 1, () => {
  });
  const rows = [];
  try {
    for (let read = 0; read < LIMITS.csvSampleRows && rows.length < most && reader.next(); read++) {
      const cells = reader.texts();
      if (cells.some((cell) => cell !== "")) rows.push(cells);
    }
  } catch (error2) {
    if (!(error2 instanceof InputError)) throw error2;
  } finally {
    reader.close();
  }
  return rows;
}
function sampleText(source) {
  let head = "";
  for (const piece of source.strings()) {
    head += piece;
    if (head.length < LIMITS.csvSampleChars) continue;
    return head.slice(0, Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1 || void 0);
  }
  return head;
}
function fitness(rows, quote2) {
  const split2 = rows.filter((row) => row.length > 1);
  if (split2.length === 0 || split2.length < rows.length / 2) return 0;
  const widths = /* @__PURE__ */ new Map();
  for (const { length } of split2) widths.set(length, (widths.get(length) ?? 0) + 1);
  const cells = split2.flat();
  const numbers = cells.filter((cell) => COMMA_DECIMAL.test(cell) || parseNumber(cell) !== void 0);
  const strays = cells.filter((cell) => cell.includes(quote2));
  const score = split2.length + Math.max(...widths.values()) + (numbers.length - strays.length) / cells.length / 3;
  return score / rows.length;
}
function commasInNumbers(rows) {
  const lines = rows.map((row) => row.join(","));
  const isNumber2 = (line) => COMMA_DECIMAL.test(line) || /^[+-]?\d+$/.test(line);
  const hasHeader = rows[0]?.length === 1 && !isNumber2(lines[0] ?? "");
  const body = lines.slice(hasHeader ? 1 : 0);
  if (!body.every(isNumber2) || !rows.some((row) => row.length > 1)) return void 0;
  if (hasHeader) return "likely";
  return body.some((line) => !line.includes(",") || /,0\d/.test(line)) ? "possible" : void 0;
}
function detectDialect(side2, whole, range, options2) {
  const { delimiter: given, quote: quote2 } = givenSigns(options2);
  const [firstPiece = ""] = whole.strings();
  const declared = SEP_LINE.exec(firstPiece)?.[1];
  const known = declared ?? given;
  const head = sampleText(range).replace(SEP_LINE, "");
  const sample = (delimiter2) => {
    const rows2 = firstRows(
      sourceOf(() => head === "" ? [] : [head]),
      { delimiter: delimiter2, quote: quote2, decimalMark: "." }
    );
    return { delimiter: delimiter2, rows: rows2, fit: known === void 0 ? fitness(rows2, quote2) : 0 };
  };
  const usual = known ?? (/\.tsv$/i.test(side2.path) && head.includes("	") ? "	" : ",");
  let best = sample(usual);
  for (const delimiter2 of known === void 0 ? DELIMITERS : []) {
    const other = delimiter2 !== usual && delimiter2 !== quote2 && head.includes(delimiter2) ? sample(delimiter2) : best;
    if (other.fit > best.fit) best = other;
  }
  const { delimiter, rows } = best;
  return {
    delimiter,
    quote: quote2,
    ...marksOf(rows.flat(), delimiter),
    isGuessed: known === void 0,
    hasSepLine: declared !== void 0,
    isOneColumn: rows.every((row) => row.length === 1),
    commasInNumbers: known === void 0 && delimiter === "," ? commasInNumbers(rows) : void 0
  };
}
function inLightOf(dialect, other) {
  if (dialect.commasInNumbers !== "likely" || !other.isOneColumn) return dialect;
  return { ...dialect, delimiter: ";", decimalMark: ",", isGuessed: false, commasInNumbers: void 0 };
}
var DELIMITERS, SEP_LINE;
var init_dialect = __esm({
  "src/compare/csv/dialect.ts"() {
    "use strict";
    init_errors();
    init_text_source();
    init_limits();
    init_decimal();
    init_reader2();
    init_spelling();
    DELIMITERS = [",", ";", "	", "|"];
    SEP_LINE = /^"?sep=([^\r\n"])"?(?:\1|[,;])*(?:\r\n?|\n|$)/iu;
  }
});

// src/compare/csv/rows.ts
function filledCount({ table, selection }) {
  let count2 = selection.countIn(table.width);
  while (count2 > 0 && table.cells.isEmpty(selection.column(count2 - 1))) count2--;
  return count2;
}
function isStrayLine(table, other) {
  return table.width === 0 && table.isBlankLine && other.width > 1;
}
function readToEnd({ table, selection }) {
  do
    selection.countIn(table.width);
  while (table.next());
}
function compareRows(baseline, actual, cells, recorder) {
  const [b, a] = [baseline.table, actual.table];
  const differ = (difference, line2 = b.line) => {
    recorder.differ(difference);
    recorder.baselineLine ??= line2;
  };
  const describe3 = (count2, { width }) => width === 0 ? EMPTY_ROW : plural(count2, "column");
  const compareRow = () => {
    const inBaseline = baseline.selection.countIn(b.width);
    const inActual = actual.selection.countIn(a.width);
    const shared = Math.min(inBaseline, inActual);
    if (inBaseline !== inActual && Math.max(filledCount(baseline), filledCount(actual)) > shared) {
      const sizes2 = { expected: describe3(inBaseline, b), actual: describe3(inActual, a) };
      differ({ position: `row ${b.row}`, ...sizes2, diff_type: "column_count_mismatch" });
    }
    for (let nth = 0; nth < shared; nth++) {
      if (!cells.judge(baseline.selection.column(nth), actual.selection.column(nth))) recorder.baselineLine ??= b.line;
    }
  };
  let [hasBaseline, hasActual] = [b.next(), a.next()];
  while (hasBaseline && hasActual) {
    const isMissing = isStrayLine(b, a);
    const isExtra = isStrayLine(a, b);
    if (isMissing) differ({ position: `row ${b.row}`, expected: EMPTY_ROW, actual: null, diff_type: "missing" });
    else if (isExtra) differ({ position: `row ${a.row}`, expected: null, actual: EMPTY_ROW, diff_type: "extra" });
    else compareRow();
    if (!isExtra) hasBaseline = b.next();
    if (!isMissing) hasActual = a.next();
  }
  if (!hasBaseline && !hasActual) return;
  const line = Math.max(1, b.line);
  readToEnd(hasBaseline ? baseline : actual);
  const sizes = { expected: plural(b.length, "row"), actual: plural(a.length, "row") };
  differ({ position: "row count", ...sizes, diff_type: "row_count_mismatch" }, line);
}
var EMPTY_ROW;
var init_rows = __esm({
  "src/compare/csv/rows.ts"() {
    "use strict";
    init_format();
    EMPTY_ROW = "an empty row";
  }
});

// src/compare/csv/selection.ts
function columnsNamed(name, headers) {
  return headers.flatMap((header) => header.flatMap((cell, column) => cell.trim() === name.trim() ? [column] : []));
}
function ignoredNumbers(ignore, headers) {
  return ignore.filter((name) => columnsNamed(name, headers).length === 0).map((name) => {
    if (/^[1-9]\d*$/.test(name)) return Number(name);
    const near = nearest(name, headers.flat(), 3).map((cell) => JSON.stringify(cell));
    const hint = near.length > 0 ? `The nearest names are ${near.join(", ")}` : "Both files are empty";
    throw new Error(`\`ignore\` has "${name}", which is no column of either file. ${hint}`);
  });
}
var Selection;
var init_selection = __esm({
  "src/compare/csv/selection.ts"() {
    "use strict";
    init_nearest();
    Selection = class {
      #first;
      #end;
      #ignored;
      #columns = [];
      /** For each width that a row may have, how many of its cells are selected. */
      #counts = [0];
      constructor(options2, headers, numbers) {
        const { start_column = 1, end_column = Infinity, ignore = [] } = options2;
        this.#first = start_column - 1;
        this.#end = end_column;
        this.#ignored = /* @__PURE__ */ new Set([...ignore.flatMap((name) => columnsNamed(name, headers)), ...numbers.map((n) => n - 1)]);
      }
      /** Of the widest row so far. */
      get widest() {
        return this.#counts.length - 1;
      }
      countIn(width) {
        for (let column = this.widest; column < width; column++) {
          if (column >= this.#first && column < this.#end && !this.#ignored.has(column)) this.#columns.push(column);
          this.#counts.push(this.#columns.length);
        }
        return this.#counts[width] ?? 0;
      }
      /** `nth` is below what `countIn` gave. */
      column(nth) {
        return this.#columns[nth] ?? 0;
      }
    };
  }
});

// src/compare/csv/table.ts
function withoutFirstLine(source) {
  return sourceOf(function* (reused) {
    let isFirst = true;
    for (const piece of source.bytes(reused)) {
      const rest = isFirst ? piece.toString().replace(/^[^\r\n]*(?:\r\n?|\n)?/, "") : piece;
      isFirst = false;
      if (rest.length > 0) yield rest;
    }
  });
}
var Table2;
var init_table2 = __esm({
  "src/compare/csv/table.ts"() {
    "use strict";
    init_text_source();
    init_reader2();
    Table2 = class {
      name;
      dialect;
      /** Holds the current row, unless that is empty. */
      cells;
      /** Cells in the current row; none if all are empty. */
      width = 0;
      /** The current row has no delimiter, and nothing but spaces. */
      isBlankLine = false;
      /** As a spreadsheet numbers it. */
      row;
      line;
      /** Rows so far. */
      length = 0;
      /** Rows that were read in search of one that is not empty, and are still to be given out. */
      #ahead = 0;
      constructor(name, source, dialect, firstLine, progress) {
        const skipsLine = dialect.hasSepLine && firstLine === 1;
        const line = skipsLine ? 2 : firstLine;
        this.name = name;
        this.dialect = dialect;
        this.cells = new RowReader(skipsLine ? withoutFirstLine(source) : source, dialect, name, line, progress);
        this.line = line - 1;
        this.row = this.line - (dialect.hasSepLine ? 1 : 0);
      }
      /** False at the end. */
      next() {
        if (this.#ahead === 0 && !this.#readToContent()) return false;
        this.#ahead--;
        this.width = this.#ahead === 0 ? this.cells.count : 0;
        this.line = this.cells.line - this.#ahead;
        this.row++;
        this.length++;
        return true;
      }
      #readToContent() {
        const { cells } = this;
        this.isBlankLine = true;
        for (let read = 1; cells.next(); read++) {
          if (cells.count === 1 && Number.isNaN(cells.values[0]) && /^[ \t]*$/.test(cells.text(0))) continue;
          for (let cell = 0; cell < cells.count; cell++) {
            if (cells.isEmpty(cell)) continue;
            this.#ahead = read;
            return true;
          }
          if (cells.count > 0) this.isBlankLine = false;
        }
        return false;
      }
    };
  }
});

// src/compare/csv/compare.ts
var compare_exports4 = {};
__export(compare_exports4, {
  compareCsv: () => compareCsv
});
function requireColumns(views, numbers, { start_column = 1 }) {
  const widest = Math.max(...views.map(({ selection }) => selection.widest));
  const width = `the widest row has ${plural(widest, "column")}`;
  const beyond = numbers.find((number4) => number4 > widest);
  if (beyond) throw new Error(`\`ignore\` has column ${beyond}, but ${width}`);
  if (start_column > Math.max(1, widest)) throw new Error(`start_column is ${start_column}, but ${width}`);
  if (widest > 0 && views.every(({ selection }) => selection.countIn(selection.widest) === 0)) {
    throw new Error("`ignore` leaves no column to compare");
  }
}
function explainDialects(baseline, actual, options2, recorder) {
  const [b, a] = [baseline.dialect, actual.dialect];
  if (b.isOneColumn !== a.isOneColumn && baseline.length > 0 && actual.length > 0) {
    const { name, dialect } = b.isOneColumn ? baseline : actual;
    recorder.warn(
      `${name} was read as one column, with ${JSON.stringify(dialect.delimiter)} as its delimiter. If it has another, or the other file has decimal commas, change \`delimiter\``
    );
  }
  if (b.hasSepLine !== a.hasSepLine && (options2.start_line ?? options2.end_line) !== void 0) {
    recorder.warn(`the line range counts the sep= line, which only ${(b.hasSepLine ? baseline : actual).name} has`);
  }
}
var DEFAULTS, compareCsv;
var init_compare5 = __esm({
  "src/compare/csv/compare.ts"() {
    "use strict";
    init_text_source();
    init_format();
    init_range();
    init_same_bytes();
    init_tally();
    init_cells();
    init_dialect();
    init_rows();
    init_selection();
    init_table2();
    DEFAULTS = { rtol: 1e-5, atol: 1e-8, symmetric: true };
    compareCsv = async (pair, options2, recorder) => {
      const rule = numberRule(options2, DEFAULTS);
      const { start_column, end_column, ignore = [], ...lineOptions } = options2;
      requireOrder("column", start_column, end_column);
      const texts = await rangedTexts(pair, lineOptions, recorder);
      if (!texts) return;
      const { firstLine } = texts;
      const inspect2 = async (side2) => {
        const whole = await openText(pair[side2], options2);
        return {
          name: pair[side2].name,
          whole,
          range: texts[side2],
          dialect: detectDialect(pair[side2], whole, texts[side2], options2)
        };
      };
      const prepare = ({ name, whole, range, dialect: own2 }, other) => {
        const dialect = inLightOf(own2, other);
        const starts = [dialect.hasSepLine ? withoutFirstLine(whole) : whole, ...firstLine > 1 ? [range] : []];
        const headers = starts.flatMap((source) => firstRows(source, dialect, 1));
        return { headers, table: new Table2(name, range, dialect, firstLine, recorder.progress) };
      };
      const [first, second] = [await inspect2("baseline"), await inspect2("actual")];
      const [b, a] = [prepare(first, second.dialect), prepare(second, first.dialect)];
      const numbers = ignoredNumbers(ignore, [...b.headers, ...a.headers]);
      const baseline = { table: b.table, selection: new Selection(options2, b.headers, numbers) };
      const actual = { table: a.table, selection: new Selection(options2, a.headers, numbers) };
      try {
        if (!rule.filter && haveSameBytes(pair, recorder.progress)) readToEnd(baseline);
        else {
          const fullest = b.headers.toSorted((x, y) => y.length - x.length)[0] ?? [];
          const cells = new CellJudge(b.table, a.table, rule, fullest, recorder);
          compareRows(baseline, actual, cells, recorder);
          cells.finish();
        }
      } finally {
        b.table.cells.close();
        a.table.cells.close();
      }
      requireColumns([baseline, actual], numbers, options2);
      if (recorder.baselineLine !== void 0) explainDialects(b.table, a.table, options2, recorder);
    };
  }
});

// src/io/json-scanner.ts
var NUMBER, KEYWORD, PLAIN_TEXT, ESCAPE2, LINE_COMMENT, WORD2, CURES, Scanner2;
var init_json_scanner = __esm({
  "src/io/json-scanner.ts"() {
    "use strict";
    init_errors();
    init_format();
    init_charsets();
    NUMBER = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|NaN|-?Infinity)(?![\w.+-])/y;
    KEYWORD = /(?:true|false|null)(?!\w)/y;
    PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
    ESCAPE2 = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
    LINE_COMMENT = /\/\/[^\r\n]*/y;
    WORD2 = /[\w.+-]+|./suy;
    CURES = [
      [/^['‘’“”]/, "Put keys and strings in straight double quotes"],
      [/^[+-]?(nan|inf)/i, "Write NaN, Infinity or -Infinity"],
      [/^(true|false|none|null)$/i, "Write true, false or null"],
      [/^[+.]|^-?(0\d|\d+\.($|\D)|\.)|^[\d.-]+d/i, "Write numbers as 0.5, 12 or 1.5e3"]
    ];
    Scanner2 = class {
      line;
      #text;
      #file;
      #at = 0;
      constructor(text2, file, firstLine) {
        this.#text = text2;
        this.#file = file;
        this.line = firstLine;
      }
      fail(fault, cure = "Mend it, or compare the files as text") {
        throw new InputError([{ file: this.#file, line: this.line, message: `${fault}. ${cure}` }]);
      }
      expected(what, cure) {
        const word = this.#match(WORD2);
        if (word === void 0)
          this.fail(`the JSON ends where ${what} should follow`, "The file is empty or cut short: write it again");
        const found = JSON.stringify(showStrayBytes(clip(word, 40)));
        this.fail(
          `not valid JSON: expected ${what}, but found ${found}`,
          cure ?? CURES.find(([form]) => form.test(word))?.[1]
        );
      }
      /** The next character that is not white space or in a comment; undefined at the end. */
      peek() {
        for (; ; ) {
          const character2 = this.#text[this.#at];
          if (character2 === " " || character2 === "\n" || character2 === "	" || character2 === "\r") this.#step();
          else if (character2 !== "/" || !this.#skipComment()) return character2;
        }
      }
      accept(character2) {
        const found = this.peek() === character2;
        if (found) this.#at++;
        return found;
      }
      number() {
        return this.#match(NUMBER);
      }
      keyword() {
        return this.#match(KEYWORD);
      }
      string() {
        if (!this.accept('"')) return void 0;
        const start2 = this.#at;
        let isEscaped = false;
        while (this.#skip(PLAIN_TEXT) && this.#skip(ESCAPE2)) isEscaped = true;
        const stop = this.#text[this.#at];
        if (stop === void 0) this.expected("the end of a string");
        if (stop === "\\")
          this.fail(
            "not valid JSON: a string has an unknown escape",
            "Write a backslash as \\\\, or set `encoding` if the file is Shift JIS, GBK or Big5"
          );
        if (stop !== '"')
          this.fail(
            "not valid JSON: a string holds a line end or a control character",
            "Close the string, or write it as \\n or \\t"
          );
        const text2 = this.#text.slice(start2, this.#at++);
        return isEscaped ? String(JSON.parse(`"${text2}"`)) : text2;
      }
      #step() {
        const character2 = this.#text[this.#at++];
        if (character2 === "\n" || character2 === "\r" && this.#text[this.#at] !== "\n") this.line++;
      }
      #skipComment() {
        if (!this.#text.startsWith("/*", this.#at)) return this.#skip(LINE_COMMENT);
        const end = this.#text.indexOf("*/", this.#at + 2);
        if (end < 0) this.fail("not valid JSON: a comment is never closed", "End it with */");
        while (this.#at < end + 2) this.#step();
        return true;
      }
      #skip(pattern) {
        pattern.lastIndex = this.#at;
        const found = pattern.test(this.#text);
        if (found) this.#at = pattern.lastIndex;
        return found;
      }
      #match(pattern) {
        const start2 = this.#at;
        return this.#skip(pattern) ? this.#text.slice(start2, this.#at) : void 0;
      }
    };
  }
});

// src/compare/tree/findings.ts
function fromDifference(expected, actual) {
  if (expected === null || actual === null) return [expected, actual];
  const same = firstDifference(expected, actual);
  if (same <= 2 * CONTEXT_CHARS) return [expected, actual];
  return [expected, actual].map((text2) => clipStart(text2, same - CONTEXT_CHARS));
}
var OVERFLOW, CONTEXT_CHARS, STEPS_PER_PROGRESS, HINTS, Findings;
var init_findings = __esm({
  "src/compare/tree/findings.ts"() {
    "use strict";
    init_charsets();
    init_limits();
    init_first_difference();
    init_format();
    init_tally();
    OVERFLOW = "other numbers";
    CONTEXT_CHARS = 40;
    STEPS_PER_PROGRESS = 4096;
    HINTS = [
      ["how Unicode composes their accents", (text2) => text2.normalize()],
      ["white space, which may be a no-break space", (text2) => text2.replace(/\s/g, "")],
      [
        "characters beyond ASCII. If a file is not UTF-8 or Windows-1252, set `encoding`",
        (text2) => text2.replace(/[^\0-\x7f]+/g, "?")
      ]
    ];
    Findings = class {
      #recorder;
      #rule;
      #tallies = /* @__PURE__ */ new Map();
      #scratch;
      #position = () => "";
      #steps = 0;
      #pairs = 0;
      #hinted = /* @__PURE__ */ new Set();
      constructor(options2, recorder) {
        this.#recorder = recorder;
        this.#rule = numberRule(options2, EXACT);
        this.#scratch = new NumberTally("", this.#rule, () => "");
      }
      /** Call it for each small piece of work. */
      tick() {
        if (++this.#steps % STEPS_PER_PROGRESS === 0) this.#recorder.progress();
      }
      differ(position2, diff_type, line, baseline, found) {
        const [expected = null, actual = null] = fromDifference(baseline, found).map(
          (text2) => text2 && showStrayBytes(text2.slice(0, LIMITS.differenceChars + 1))
        );
        this.#recorder.differ({ position: position2, expected, actual, diff_type });
        if (baseline !== null && found !== null && ++this.#pairs <= LIMITS.listedDifferences)
          this.#hint(position2, baseline, found);
        this.#noteLine(line);
      }
      /** Judges two numbers, and records nothing. */
      areClose(baseline, actual) {
        return baseline === actual || this.#scratch.addTexts(baseline, actual, 0) === true;
      }
      /** `kind` is the path without its indices. */
      numbers(kind, position2, line, baseline, actual) {
        const name = this.#tallies.has(kind) || this.#tallies.size < LIMITS.numberPaths ? kind : OVERFLOW;
        const set = this.#tallies.get(name) ?? this.#open(name);
        const { tally } = set;
        const index = set.count++;
        if (baseline === actual) {
          tally.addEqual(1);
          return;
        }
        this.#position = position2;
        if (tally.addTexts(baseline, actual, index)) return;
        tally.examples.length = 0;
        this.#recorder.differ(
          { position: position2(), expected: baseline, actual, diff_type: "value", source: "numbers" },
          0
        );
        this.#noteLine(line);
      }
      finish() {
        for (const { tally } of this.#tallies.values()) this.#recorder.numbers(tally);
      }
      #hint(position2, baseline, actual) {
        const [hint] = HINTS.find(([, even]) => even(baseline) === even(actual)) ?? [];
        if (hint === void 0 || this.#hinted.has(hint)) return;
        this.#hinted.add(hint);
        this.#recorder.warn(`${position2}: the values differ only in ${hint}`);
      }
      #open(name) {
        const positionOf = () => this.#position() === name ? "" : this.#position();
        const set = { tally: new NumberTally(name, this.#rule, positionOf), count: 0 };
        this.#tallies.set(name, set);
        return set;
      }
      #noteLine(line) {
        this.#recorder.baselineLine = Math.min(line, this.#recorder.baselineLine ?? line);
      }
    };
  }
});

// src/compare/tree/align.ts
function queueOf(items) {
  let next = 0;
  return { peek: (ahead) => items[next + ahead], take: () => items[next++] };
}
function endsShifted(baseline, actual, shift) {
  const [longer, shorter] = shift > 0 ? [baseline, actual] : [actual, baseline];
  let length = 0;
  while (length < LIMITS.alignmentItems && shorter.peek(length) !== void 0) length++;
  return shorter.peek(length) === void 0 && longer.peek(length) !== void 0;
}
var Aligner;
var init_align2 = __esm({
  "src/compare/tree/align.ts"() {
    "use strict";
    init_limits();
    Aligner = class {
      #likenesses;
      #searchesLeft = LIMITS.alignmentSearches;
      /**
       * The first likeness must hold for any two items that would pass: items are then left unpaired only in lists that
       * differ anyway, and no verdict rests on the search. The others are weaker, for items that also changed.
       */
      constructor(...likenesses) {
        this.#likenesses = likenesses;
      }
      *matches(baseline, actual) {
        for (; ; ) {
          const [left, right] = [baseline.peek(0), actual.peek(0)];
          if (left === void 0 && right === void 0) return;
          const shift = left === void 0 || right === void 0 ? 0 : this.#shift(baseline, actual);
          if (shift === 0) yield [baseline.take(), actual.take()];
          for (let count2 = 0; count2 < shift; count2++) yield [baseline.take(), void 0];
          for (let count2 = 0; count2 > shift; count2--) yield [void 0, actual.take()];
        }
      }
      /** How many items the baseline has in excess at this point; negative for the actual list. */
      #shift(baseline, actual) {
        if (this.#searchesLeft <= 0) return 0;
        if (baseline.peek(1) === void 0 && actual.peek(1) === void 0) return 0;
        for (const likeness of this.#likenesses) {
          const alike = (inBaseline, inActual) => {
            const [left, right] = [baseline.peek(inBaseline), actual.peek(inActual)];
            return left !== void 0 && right !== void 0 && likeness(left, right);
          };
          if (alike(0, 0)) return 0;
          if (likeness === this.#likenesses[0]) this.#searchesLeft--;
          for (let ahead = 1; ahead <= LIMITS.alignmentItems; ahead++) {
            const shift = alike(ahead, 0) ? ahead : alike(0, ahead) ? -ahead : 0;
            if (shift !== 0 && endsShifted(baseline, actual, shift)) return shift;
            if (alike(ahead, ahead)) return 0;
            if (shift !== 0 && alike(Math.max(shift, 0) + 1, Math.max(-shift, 0) + 1)) return shift;
          }
        }
        return 0;
      }
    };
  }
});

// src/compare/json/value.ts
function* pieces({ kind, text: text2, children }) {
  if (kind !== "object" && kind !== "list") {
    yield kind === "string" ? JSON.stringify(text2.slice(0, LIMITS.differenceChars)) : text2;
    return;
  }
  yield kind === "list" ? "[" : "{";
  for (const child2 of children) {
    if (child2 !== children[0]) yield ", ";
    if (kind === "object") yield `${JSON.stringify(child2.step)}: `;
    yield* pieces(child2);
  }
  yield kind === "list" ? "]" : "}";
}
function show(value2) {
  if (value2.kind === "string") return JSON.stringify(value2.text);
  let shown = "";
  for (const piece of pieces(value2)) {
    shown += piece;
    if (shown.length > LIMITS.differenceChars) break;
  }
  return shown;
}
function fingerprint({ kind, text: text2, children }) {
  if (kind === "number") return String(Number(text2));
  if (kind === "string") return JSON.stringify(text2);
  if (kind === "list") return `[${children.map(fingerprint).sort()}]`;
  return kind === "object" ? `{${children.map((child2) => `${child2.step}:${fingerprint(child2)}`).sort()}}` : text2;
}
var isCompared2;
var init_value = __esm({
  "src/compare/json/value.ts"() {
    "use strict";
    init_limits();
    isCompared2 = ({ kind }) => kind !== "ignored";
  }
});

// src/compare/json/match.ts
function inOrder(baseline, actual) {
  return (baseline.length > actual.length ? baseline : actual).map((_, index) => [baseline[index], actual[index]]);
}
function* groupsOf(baseline, actual, keyOf) {
  const [left, right] = [groupBy(baseline, keyOf), groupBy(actual, keyOf)];
  for (const [key, values] of left) yield [values, right.get(key) ?? []];
  for (const [key, values] of right) if (!left.has(key)) yield [[], values];
}
var Matcher;
var init_match = __esm({
  "src/compare/json/match.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_align2();
    init_value();
    Matcher = class {
      /** Whether any list was matched by its keys. */
      usedKeys = false;
      #keyFields;
      #findings;
      #aligner = new Aligner((baseline, actual) => this.#same(baseline, actual));
      constructor(keyFields, findings) {
        this.#keyFields = keyFields;
        this.#findings = findings;
      }
      /** Every child of two objects, or of two lists, once. */
      *children(baseline, actual) {
        const [left, right] = [baseline.children, actual.children];
        if (this.isKeyed(baseline, actual)) {
          for (const group of this.#keyGroups(left, right)) {
            const { same, rest } = this.#pairOff(...group);
            yield* same;
            yield* inOrder(...rest);
          }
        } else if (baseline.kind === "object") yield* this.#members(left, right);
        else if (left.length !== right.length && left.every(isCompared2) && right.every(isCompared2)) {
          yield* this.#aligner.matches(queueOf(left), queueOf(right));
        } else yield* this.#items(left, right);
      }
      /** The members that make an item's key; undefined if it lacks one of them. */
      keyOf({ kind, children }) {
        if (kind !== "object" || this.#keyFields.length === 0) return void 0;
        const members2 = this.#keyFields.flatMap((field2) => children.findLast(({ step }) => step === field2) ?? []);
        return members2.length === this.#keyFields.length ? members2 : void 0;
      }
      isKeyed(baseline, actual) {
        if (baseline.kind !== "list" || this.#keyFields.length === 0) return false;
        const items = baseline.children.concat(actual.children).filter(isCompared2);
        const isKeyed = items.every(({ kind }) => kind === "object") && items.some((item) => this.keyOf(item));
        this.usedKeys ||= isKeyed;
        return isKeyed;
      }
      #keyGroups(baseline, actual) {
        return groupsOf(
          baseline.filter(isCompared2),
          actual.filter(isCompared2),
          (item) => this.keyOf(item)?.map(fingerprint).join()
        );
      }
      /** A repeated key is matched with its own repetition. */
      #members(baseline, actual) {
        if (baseline.every(({ step }, index) => step === actual[index]?.step)) return inOrder(baseline, actual);
        return [...groupsOf(baseline, actual, ({ step }) => step)].flatMap((group) => inOrder(...group));
      }
      *#items(baseline, actual) {
        for (let index = 0; index < baseline.length || index < actual.length; index++) {
          const [left, right] = [baseline[index], actual[index]];
          if (left?.kind !== "ignored" && right?.kind !== "ignored") yield [left, right];
        }
      }
      /** Of items that share a key, or lack it, finds those that are the same in any order. */
      #pairOff(baseline, actual) {
        if (baseline.length <= 1 && actual.length <= 1) return { same: [], rest: [baseline, actual] };
        const free = new Set(actual);
        const twins = groupBy([...actual].reverse(), fingerprint);
        let first = 0;
        const isTaken = (items, from) => items[from] !== void 0 && !free.has(items[from]);
        function* candidates(item) {
          while (isTaken(actual, first)) first++;
          yield actual[first];
          const equal = twins.get(fingerprint(item)) ?? [];
          while (isTaken(equal, equal.length - 1)) equal.pop();
          yield* equal.slice(-LIMITS.alignmentItems).reverse();
          yield* actual.slice(first + 1, first + LIMITS.alignmentItems);
        }
        const same = [];
        const unmatched = baseline.filter((item) => {
          for (const candidate of candidates(item)) {
            if (!candidate || !free.has(candidate) || !this.#same(item, candidate)) continue;
            free.delete(candidate);
            same.push([item, candidate]);
            return false;
          }
          return true;
        });
        return { same, rest: [unmatched, [...free]] };
      }
      /** Whether comparing the two would find no difference. */
      #same(baseline, actual) {
        this.#findings.tick();
        if (!baseline || baseline.kind !== actual?.kind) return false;
        if (baseline.kind === "number") return this.#findings.areClose(baseline.text, actual.text);
        if (baseline.kind !== "object" && baseline.kind !== "list") return baseline.text === actual.text;
        const [left, right] = [baseline.children, actual.children];
        if (baseline.kind === "object") return this.#allSame(this.#members(left, right));
        if (!this.isKeyed(baseline, actual)) return this.#allSame(this.#items(left, right));
        for (const group of this.#keyGroups(left, right)) {
          const { rest } = this.#pairOff(...group);
          if (!this.#allSame(inOrder(...rest))) return false;
        }
        return true;
      }
      #allSame(matches2) {
        for (const [baseline, actual] of matches2) if (!this.#same(baseline, actual)) return false;
        return true;
      }
    };
  }
});

// src/compare/json/paths.ts
function joinPath(parent, step) {
  if (typeof step === "number") return `${parent}[${step}]`;
  if (!PLAIN_KEY.test(step)) return `${parent}[${JSON.stringify(step)}]`;
  return parent === "" ? step : `${parent}.${step}`;
}
function joinGeneralPath(parent, step) {
  return typeof step === "number" ? `${parent}[*]` : joinPath(parent, step);
}
function named(pattern) {
  if (pattern === "**") return ANY_DEPTH;
  const matches2 = nameMatcher(pattern);
  return (step) => matches2(String(step));
}
function segmentOf([, descent, index, doubleQuoted, singleQuoted, name = ""]) {
  if (descent) return ANY_DEPTH;
  if (index) return (step) => index === "*" || step === Number(index);
  const key = doubleQuoted === void 0 ? singleQuoted : JSON.parse(doubleQuoted);
  return key === void 0 ? named(name) : (step) => step === key;
}
function parse(text2) {
  if (text2.startsWith("/")) {
    const names2 = text2.slice(1).split("/");
    return names2.map((name) => named(name.replaceAll("~1", "/").replaceAll("~0", "~")));
  }
  const path = text2.replace(/^\$(?=[.[]|$)/, "");
  const found = [...path.matchAll(SEGMENT)];
  return found.map(([whole]) => whole).join("") === path ? found.map(segmentOf) : void 0;
}
var PLAIN_KEY, SEGMENT, JSON_PATHS;
var init_paths = __esm({
  "src/compare/json/paths.ts"() {
    "use strict";
    init_ignore();
    PLAIN_KEY = /^[\p{L}\p{N}_@-][\p{L}\p{N}_@$-]*$/u;
    SEGMENT = new RegExp(`(\\.\\.)|\\.?\\[(?:(\\d+|\\*)|("(?:[^"\\\\\\p{Cc}]|\\\\["\\\\/bfnrt]|\\\\u\\p{AHex}{4})*")|'([^']*)')\\]|(?:^|\\.|(?<=\\.\\.))([^.[\\]]+)`, "guy");
    JSON_PATHS = {
      parse,
      join: joinGeneralPath,
      examples: 'meta.time, items[*].id, **.stamp or ["a.b"]'
    };
  }
});

// src/compare/json/read.ts
var NONE3, TOO_LARGE_CURE, JsonReader;
var init_read3 = __esm({
  "src/compare/json/read.ts"() {
    "use strict";
    init_limits();
    init_format();
    NONE3 = [];
    TOO_LARGE_CURE = "Compare the files as text, which has no such limit and also takes rtol and atol";
    JsonReader = class {
      #scanner;
      #ignore;
      #tick;
      #values = 0;
      constructor(scanner, ignore, tick) {
        this.#scanner = scanner;
        this.#ignore = ignore;
        this.#tick = tick;
      }
      document() {
        const value2 = this.#value("", this.#ignore.root, 0);
        const next = this.#scanner.peek();
        if (next === void 0) return value2;
        this.#scanner.expected(
          "the end of the file",
          /[{[]/.test(next) ? "For one value a line, name the files .jsonl" : void 0
        );
      }
      /** JSON Lines, as a list. */
      lines() {
        const { line } = this.#scanner;
        const children = [];
        while (this.#scanner.peek() !== void 0) this.#add(children, children.length, this.#ignore.root, 0);
        return { kind: "list", step: "", line, text: "", children };
      }
      #add(children, step, parent, depth) {
        const scope = this.#ignore.enter(parent, step);
        const value2 = this.#value(step, scope, depth + 1);
        if (scope) children.push(value2);
        else if (typeof step === "number")
          children.push({ kind: "ignored", step, line: value2.line, text: ELLIPSIS, children: NONE3 });
      }
      #value(step, scope, depth) {
        const scanner = this.#scanner;
        const first = scanner.peek();
        const { line } = scanner;
        this.#tick();
        if (++this.#values > LIMITS.jsonValues)
          scanner.fail(`the JSON has more than ${formatCount(LIMITS.jsonValues)} values`, TOO_LARGE_CURE);
        if (depth > LIMITS.treeDepth) scanner.fail(`the JSON is nested more than ${LIMITS.treeDepth} deep`, TOO_LARGE_CURE);
        if (first === "{" || first === "[") {
          scanner.accept(first);
          const kind = first === "{" ? "object" : "list";
          return { kind, step, line, text: "", children: this.#children(kind, scope, depth) };
        }
        const scalar2 = (kind, text2) => text2 === void 0 ? void 0 : { kind, step, line, text: text2, children: NONE3 };
        return scalar2("string", scanner.string()) ?? scalar2("number", scanner.number()) ?? scalar2(first === "n" ? "null" : "boolean", scanner.keyword()) ?? scanner.expected("a value");
      }
      #children(kind, scope, depth) {
        const scanner = this.#scanner;
        const close = kind === "object" ? "}" : "]";
        const children = [];
        while (!scanner.accept(close)) {
          this.#add(children, kind === "object" ? this.#key() : children.length, scope, depth);
          if (!scanner.accept(",") && scanner.peek() !== close) scanner.expected(`a comma or ${close}`);
        }
        return children.slice();
      }
      #key() {
        const key = this.#scanner.string() ?? this.#scanner.expected("a key in double quotes");
        if (!this.#scanner.accept(":")) this.#scanner.expected("a colon");
        return key;
      }
    };
  }
});

// src/compare/json/compare.ts
var compare_exports5 = {};
__export(compare_exports5, {
  compareJson: () => compareJson
});
function keyFieldsOf({ compare_mode, key_field = [] }, recorder) {
  const isKeyed = compare_mode === "key-based";
  if (isKeyed && key_field.length === 0)
    recorder.warn("key-based comparison needs a key_field, so lists were compared in order");
  if (!isKeyed && key_field.length > 0) recorder.warn("key_field had no effect, as compare_mode is not key-based");
  return isKeyed ? key_field : [];
}
function wholeText(pair, texts, side2, hasLastLine) {
  const refuse = () => {
    const message = `it is more than ${formatBytes(LIMITS.jsonBytes)} of JSON. ${TOO_LARGE_CURE}`;
    throw new InputError([{ file: pair[side2].name, message }]);
  };
  if (!hasLastLine && texts.firstLine === 1 && statSync(pair[side2].path).size > LIMITS.jsonBytes) refuse();
  let text2 = "";
  for (const piece of texts[side2].strings()) {
    text2 += piece;
    if (text2.length > LIMITS.jsonBytes) refuse();
  }
  return text2;
}
function warnOfRepeatedKeys({ kind, children }, file, recorder) {
  const keys = kind === "object" && children.length > 1 ? /* @__PURE__ */ new Set() : void 0;
  for (const child2 of children) {
    if (keys?.has(child2.step))
      recorder.warn(
        `${file}:${child2.line}: the key "${clip(String(child2.step), KEY_CHARS)}" is repeated; each of its values was compared`
      );
    keys?.add(child2.step);
    if (child2.children.length > 0) warnOfRepeatedKeys(child2, file, recorder);
  }
}
var ROOT, KEY_CHARS, Walk, compareJson;
var init_compare6 = __esm({
  "src/compare/json/compare.ts"() {
    "use strict";
    init_node_fs();
    init_errors();
    init_json_scanner();
    init_limits();
    init_format();
    init_range();
    init_findings();
    init_ignore();
    init_match();
    init_paths();
    init_read3();
    init_value();
    ROOT = "root";
    KEY_CHARS = 40;
    Walk = class {
      #matcher;
      #findings;
      /** From below the root down to the value at hand. */
      #trail = [];
      constructor(matcher, findings) {
        this.#matcher = matcher;
        this.#findings = findings;
      }
      /** `kind` is the path without its indices. */
      compare(baseline, actual, kind) {
        this.#findings.tick();
        if (baseline.kind !== actual.kind) this.#differ("type_mismatch", baseline.line, baseline, actual);
        else if (baseline.kind === "object" || baseline.kind === "list") this.#children(baseline, actual, kind);
        else if (baseline.kind === "number")
          this.#findings.numbers(kind || ROOT, this.#position, baseline.line, baseline.text, actual.text);
        else if (baseline.text !== actual.text) this.#differ("value_mismatch", baseline.line, baseline, actual);
      }
      #children(baseline, actual, kind) {
        const isList = baseline.kind === "list";
        const [noun, itemKind] = [isList ? "item" : "key", joinGeneralPath(kind, 0)];
        const isKeyed = this.#matcher.isKeyed(baseline, actual);
        let line = baseline.line;
        for (const [left, right] of this.#matcher.children(baseline, actual)) {
          const child2 = left ?? right;
          if (!child2) continue;
          line = left?.line ?? line;
          this.#trail.push({ value: child2, isKeyed });
          if (left && right) this.compare(left, right, isList ? itemKind : joinPath(kind, left.step));
          else this.#differ(`${left ? "missing" : "extra"}_${noun}`, line, left, right);
          this.#trail.pop();
        }
      }
      #differ(type, line, baseline, actual) {
        this.#findings.differ(this.#position(), type, line, baseline ? show(baseline) : null, actual ? show(actual) : null);
      }
      #position = () => this.#trail.reduce((path, { value: value2, isKeyed }) => {
        const key = isKeyed && this.#matcher.keyOf(value2);
        if (!key) return joinPath(path, value2.step);
        return `${path}[${key.map((member) => `${member.step}=${clip(show(member), KEY_CHARS)}`).join(", ")}]`;
      }, "") || ROOT;
    };
    compareJson = async (pair, options2, recorder) => {
      const ignore = new IgnorePaths(options2.ignore, JSON_PATHS);
      const findings = new Findings(options2, recorder);
      const keyFields = keyFieldsOf(options2, recorder);
      const texts = await rangedTexts(pair, options2, recorder);
      if (!texts) return;
      const isLines = [pair.baseline, pair.actual].some(({ path }) => /\.(jsonl|ndjson)$/i.test(path));
      const read = (side2) => {
        const text2 = wholeText(pair, texts, side2, options2.end_line !== void 0);
        const reader = new JsonReader(new Scanner2(text2, pair[side2].name, texts.firstLine), ignore, () => findings.tick());
        const value2 = isLines ? reader.lines() : reader.document();
        warnOfRepeatedKeys(value2, pair[side2].name, recorder);
        return value2;
      };
      const [baseline, actual] = [read("baseline"), read("actual")];
      const matcher = new Matcher(keyFields, findings);
      new Walk(matcher, findings).compare(baseline, actual, "");
      findings.finish();
      for (const warning of ignore.warnings()) recorder.warn(warning);
      const isEmptied = ignore.warnings().length < (options2.ignore?.length ?? 0) && !baseline.children.some(isCompared2);
      if (isEmptied && !actual.children.some(isCompared2))
        throw new Error(`\`ignore\` leaves nothing of ${pair.baseline.name} to compare`);
      if (keyFields.length > 0 && !matcher.usedKeys) {
        recorder.warn(
          `no list of objects has items with the key_field ${keyFields.join(", ")}, so lists were compared in order`
        );
      }
    };
  }
});

// src/compare/xml/paths.ts
function segmentOf2(text2) {
  if (text2 === "") return ANY_DEPTH;
  const [whole, mark, pattern, wanted] = SEGMENT2.exec(text2) ?? [];
  if (whole === void 0) return void 0;
  const matches2 = nameMatcher(pattern ?? "");
  const isNamed = (name) => {
    if (name === TEXT2 || pattern === void 0) return name === TEXT2 && pattern === void 0;
    if (name.startsWith("@") !== (mark === "@")) return false;
    return matches2(name.replace(pattern.includes(":") ? /^@/ : /^@?(.*:)?/, ""));
  };
  return ({ name, index }) => isNamed(name) && (wanted === void 0 || index === Number(wanted));
}
function parse2(text2) {
  if (text2 === "" || text2.endsWith("/")) return void 0;
  const segments = (text2.startsWith("/") ? text2.slice(1) : `/${text2}`).split("/").map(segmentOf2);
  return segments.every((segment) => segment !== void 0) ? segments : void 0;
}
var TEXT2, SEGMENT2, XML_PATHS;
var init_paths2 = __esm({
  "src/compare/xml/paths.ts"() {
    "use strict";
    init_ignore();
    TEXT2 = "text()";
    SEGMENT2 = /^(?:(@?)([\p{L}\p{M}\p{N}_:.*-]+)|text\(\))(?:\[([1-9]\d*)\])?$/u;
    XML_PATHS = {
      parse: parse2,
      join: (parent, { name }) => `${parent}/${name}`,
      examples: "/a/b[2], //stamp, @id or //run/@date"
    };
  }
});

// on-use:./saxes.cjs
var require_saxes = __commonJS({
  "on-use:./saxes.cjs"(exports, module) {
    module.exports = __require("./saxes.cjs");
  }
});

// src/compare/xml/doctype.ts
function characterOf(reference2, fail) {
  const code = /^#(\d+|x[\da-f]+)$/i.test(reference2) ? Number(reference2.replace("#", "0")) : Infinity;
  return code <= 1114111 ? String.fromCodePoint(code) : fail(`&${reference2}; is no character`);
}
var DECLARATION, ENTITY, PREDEFINED, Doctype;
var init_doctype = __esm({
  "src/compare/xml/doctype.ts"() {
    "use strict";
    init_limits();
    init_format();
    DECLARATION = /<!--.*?-->|<!(ENTITY|ATTLIST)\s((?:[^"'>]+(?=["'>])|"[^"]*"|'[^']*')*)>/gs;
    ENTITY = /^\s*([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/;
    PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
    Doctype = class {
      /** The declarations that give attributes a default value. */
      defaults = [];
      /** Undefined for an external entity. */
      #entities = /* @__PURE__ */ new Map();
      #fail;
      #expanded = 0;
      constructor(text2, fail) {
        this.#fail = fail;
        for (const [, keyword, body = ""] of text2.matchAll(DECLARATION)) {
          if (keyword === "ATTLIST" && /["']/.test(body)) this.defaults.push(body.trim().replace(/\s+/g, " "));
          const [, name, doubleQuoted, singleQuoted] = keyword === "ENTITY" && ENTITY.exec(body) || [];
          if (name === void 0 || this.#entities.has(name) || PREDEFINED.has(name)) continue;
          const value2 = (doubleQuoted ?? singleQuoted)?.replace(
            /&(#\w+);/g,
            (_, reference2) => characterOf(reference2, fail)
          );
          this.#entities.set(name, value2);
        }
      }
      /** Adds the entities to a parser's table. Each is expanded only where it is used. */
      define(table) {
        for (const name of this.#entities.keys()) Object.defineProperty(table, name, { get: () => this.#expand(name, []) });
      }
      #expand(name, within) {
        const value2 = this.#entities.get(name);
        if (value2 === void 0) this.#fail(`the entity &${name}; is not defined in this file, and no other is read`);
        if (value2.includes("<")) this.#fail(`the entity &${name}; holds markup, which is not expanded`);
        if (within.includes(name) || within.length > LIMITS.treeDepth)
          this.#fail(`the entity &${name}; refers to itself, or lies too deep`);
        this.#expanded += within.length > 0 ? value2.length + 64 : value2.length;
        if (this.#expanded > LIMITS.xmlEntityChars)
          this.#fail(`entities expand to more than ${formatCount(LIMITS.xmlEntityChars)} characters`);
        return value2.replace(
          /&([^&;]*);/g,
          (_, inner) => inner.startsWith("#") ? characterOf(inner, this.#fail) : PREDEFINED.get(inner) ?? this.#expand(inner, [...within, name])
        );
      }
    };
  }
});

// src/compare/xml/read.ts
function trimmed(text2) {
  let [start2, end] = [0, text2.length];
  while (isSpace(text2[start2])) start2++;
  while (end > start2 && isSpace(text2[end - 1])) end--;
  return text2.slice(start2, end);
}
var import_saxes, XMLNS, identityOf, isSpace, XmlReader;
var init_read4 = __esm({
  "src/compare/xml/read.ts"() {
    "use strict";
    import_saxes = __toESM(require_saxes(), 1);
    init_errors();
    init_limits();
    init_format();
    init_doctype();
    init_paths2();
    XMLNS = "http://www.w3.org/2000/xmlns/";
    identityOf = (uri, local) => uri === "" ? local : `{${uri}}${local}`;
    isSpace = (character2) => character2 !== void 0 && " 	\r\n".includes(character2);
    XmlReader = class {
      document;
      doctype;
      #parser = new import_saxes.SaxesParser({ xmlns: true });
      #pieces;
      #file;
      #firstLine;
      #ignore;
      #frames = [];
      #frame;
      #text = "";
      #textLine = 0;
      #offset = 0;
      #lastTagOffset = 0;
      constructor(pieces2, file, firstLine, ignore) {
        this.#pieces = pieces2;
        this.#file = file;
        this.#firstLine = firstLine;
        this.#ignore = ignore;
        this.document = { name: "", identity: "", index: 1, line: firstLine, children: [], isOpen: true, offset: 0 };
        this.#frame = { node: this.document, scope: ignore.root, keepsSpace: false };
        const parser = this.#parser;
        parser.on("error", ({ message }) => this.#fail(`not valid XML: ${message.replace(/^\d+:\d+: |\.$/g, "")}`));
        parser.on("doctype", (text2) => {
          this.doctype = new Doctype(text2, (fault) => this.#fail(fault));
          this.doctype.define(parser.ENTITIES);
        });
        for (const event of ["text", "cdata"]) parser.on(event, (text2) => this.#addText(text2));
        parser.on("opentag", (tag) => this.#open(tag));
        parser.on("closetag", () => this.#close());
      }
      /** Reading a child's content is up to its taker, who must finish that before taking the next. */
      childrenOf(parent) {
        const { children } = parent;
        let next = 0;
        return {
          peek: (ahead) => {
            while (parent.isOpen && this.#offset < (children[next]?.offset ?? Infinity) + LIMITS.xmlReadAheadChars)
              this.#read();
            return children[next + ahead];
          },
          take: () => {
            const child2 = children[next++];
            if (2 * next > children.length) next -= children.splice(0, next).length;
            return child2;
          }
        };
      }
      close() {
        this.#pieces.return?.();
      }
      get #line() {
        return this.#parser.line + this.#firstLine - 1;
      }
      #fail(fault) {
        const cure = this.document.isOpen ? "Mend it, or compare the files as text" : "The file is empty or cut short: write it again";
        throw new InputError([{ file: this.#file, line: this.#line, message: `${fault}. ${cure}` }]);
      }
      #read() {
        const { done, value: value2 } = this.#pieces.next();
        if (done) {
          this.document.isOpen = false;
          this.#parser.close();
          return;
        }
        this.#offset += value2.length;
        if (this.#offset - this.#lastTagOffset > LIMITS.xmlTextChars)
          this.#fail(`one piece of text is longer than ${formatBytes(LIMITS.xmlTextChars)}`);
        this.#parser.write(value2);
      }
      #addText(text2) {
        if (this.#frames.length > 0 && this.#frame.scope) this.#text += text2;
      }
      #step(name) {
        const { node: node2, scope } = this.#frame;
        node2.counts ??= /* @__PURE__ */ new Map();
        const index = (node2.counts.get(name) ?? 0) + 1;
        if (scope) node2.counts.set(name, index);
        return { name, index };
      }
      #endText() {
        const { node: node2, scope, keepsSpace } = this.#frame;
        const raw = this.#text;
        const value2 = keepsSpace ? raw : trimmed(raw);
        if (value2 !== "") {
          const { name, index } = this.#step(TEXT2);
          const line = this.#textLine + raw.slice(0, raw.indexOf(value2.charAt(0))).split("\n").length - 1;
          if (this.#ignore.enter(scope, { name, index }))
            node2.children.push({ name, index, identity: TEXT2, line, value: value2, children: [], offset: this.#offset });
        }
        this.#text = "";
        this.#textLine = this.#line;
        this.#lastTagOffset = this.#offset;
      }
      #open(tag) {
        if (this.#frames.length >= LIMITS.treeDepth) this.#fail(`elements are nested more than ${LIMITS.treeDepth} deep`);
        this.#endText();
        const [parent, line, offset] = [this.#frame, this.#line, this.#offset];
        const { name, index } = this.#step(tag.name);
        const scope = this.#ignore.enter(parent.scope, { name, index });
        const attributes = /* @__PURE__ */ new Map();
        for (const { name: written, uri, local, value: value2 } of Object.values(tag.attributes)) {
          const attribute = {
            name: `@${written}`,
            index: 1,
            identity: identityOf(uri, local),
            line,
            value: value2,
            children: [],
            offset
          };
          if (uri !== XMLNS && this.#ignore.enter(scope, attribute)) attributes.set(attribute.identity, attribute);
        }
        const node2 = {
          name,
          index,
          identity: identityOf(tag.uri, tag.local),
          line,
          attributes,
          children: [],
          isOpen: true,
          offset
        };
        if (scope) parent.node.children.push(node2);
        const space = tag.attributes["xml:space"]?.value;
        this.#frames.push(parent);
        this.#frame = { node: node2, scope, keepsSpace: space === void 0 ? parent.keepsSpace : space === "preserve" };
      }
      #close() {
        this.#endText();
        this.#frame.node.isOpen = false;
        this.#frame = this.#frames.pop() ?? this.#frame;
      }
    };
  }
});

// src/compare/xml/values.ts
function wordAt(text2, from) {
  WORD3.lastIndex = from;
  const word = WORD3.exec(text2)?.[0] ?? "";
  return { word, end: word === "" ? text2.length : WORD3.lastIndex };
}
function* wordPairs(baseline, actual) {
  let [left, right] = [wordAt(baseline, 0), wordAt(actual, 0)];
  while (left.word !== "" || right.word !== "") {
    if (left.word !== right.word || !isSeparator(left.word))
      yield { baseline: left.word, actual: right.word, end: left.end };
    [left, right] = [wordAt(baseline, left.end), wordAt(actual, right.end)];
  }
}
function areNumbers(baseline, actual) {
  return parseNumber(baseline) !== void 0 && (baseline === actual || parseNumber(actual) !== void 0);
}
var WORD3, isSeparator;
var init_values2 = __esm({
  "src/compare/xml/values.ts"() {
    "use strict";
    init_decimal();
    WORD3 = /[^ \t\r\n,;]+|[,;]/g;
    isSeparator = (word) => word === "," || word === ";";
  }
});

// src/compare/xml/walk.ts
function show2({ name, value: value2, attributes, children: [first, second] }) {
  if (value2 !== void 0) return value2;
  const tag = [name, ...[...attributes?.values() ?? []].map((each) => `${each.name.slice(1)}="${each.value}"`)].join(
    " "
  );
  if (!first) return `<${tag}/>`;
  return first.value === void 0 || second ? `<${tag}>` : `<${tag}>${first.value.slice(0, LIMITS.differenceChars)}</${name}>`;
}
var nounOf, Walk2;
var init_walk = __esm({
  "src/compare/xml/walk.ts"() {
    "use strict";
    init_limits();
    init_align2();
    init_paths2();
    init_values2();
    nounOf = ({ name }) => name === TEXT2 ? "text" : name.startsWith("@") ? "attribute" : "element";
    Walk2 = class {
      #baseline;
      #actual;
      #findings;
      #readsNumbers;
      /** From the document down to the node at hand, each with its parent. */
      #trail = [];
      #aligner = new Aligner(
        (baseline, actual) => this.#seemSame(baseline, actual),
        (baseline, actual) => baseline.identity === actual.identity
      );
      constructor(baseline, actual, findings, readsNumbers) {
        this.#baseline = baseline;
        this.#actual = actual;
        this.#findings = findings;
        this.#readsNumbers = readsNumbers;
      }
      /** Compares what two elements hold. `kind` is their path without its indices. */
      content(baseline, actual, kind) {
        let { line } = baseline;
        const visit = (left, right) => {
          line = left?.line ?? line;
          const node2 = left ?? right;
          if (!node2) return;
          this.#findings.tick();
          this.#trail.push([left ? baseline : actual, node2]);
          const ownKind = node2.name === TEXT2 ? kind : `${kind}/${node2.name}`;
          if (!left || left.identity !== right?.identity) this.#mismatch(line, node2, left, right);
          else if (left.value === void 0 || right.value === void 0) this.content(left, right, ownKind);
          else this.#values(left, left.value, right.value, ownKind);
          this.#trail.pop();
        };
        for (const [identity, attribute] of baseline.attributes ?? []) visit(attribute, actual.attributes?.get(identity));
        for (const [identity, attribute] of actual.attributes ?? [])
          if (!baseline.attributes?.has(identity)) visit(void 0, attribute);
        for (const match of this.#aligner.matches(this.#baseline.childrenOf(baseline), this.#actual.childrenOf(actual)))
          visit(...match);
      }
      #mismatch(line, node2, baseline, actual) {
        const type = baseline && actual ? "tag_mismatch" : `${baseline ? "missing" : "extra"}_${nounOf(node2)}`;
        const shown = (side2) => !side2 ? null : baseline?.name === actual?.name ? side2.identity : show2(side2);
        this.#findings.differ(this.#position(), type, line, shown(baseline), shown(actual));
        if (baseline) this.#skip(this.#baseline, baseline);
        if (actual) this.#skip(this.#actual, actual);
      }
      /** What is still to be read of an element must not pile up. */
      #skip(reader, node2) {
        if (!node2.isOpen) return;
        const children = reader.childrenOf(node2);
        for (let child2 = children.peek(0); child2; child2 = children.peek(0)) {
          children.take();
          this.#skip(reader, child2);
        }
      }
      #values(node2, baseline, actual, kind) {
        const count2 = this.#countWords(baseline, actual, areNumbers);
        if (count2 === 0) {
          if (baseline !== actual)
            this.#findings.differ(this.#position(), `${nounOf(node2)}_mismatch`, node2.line, baseline, actual);
          return;
        }
        let [index, line, lineEnd] = [0, node2.line, baseline.indexOf("\n")];
        const position2 = () => count2 === 1 ? this.#position() : `${this.#position()}, number ${index}`;
        for (const pair of wordPairs(baseline, actual)) {
          for (; lineEnd >= 0 && lineEnd < pair.end; lineEnd = baseline.indexOf("\n", lineEnd + 1)) line++;
          index++;
          this.#findings.tick();
          this.#findings.numbers(kind, position2, line, pair.baseline, pair.actual);
        }
      }
      /** 0 unless numbers are read as such, and every pair of words is accepted. */
      #countWords(baseline, actual, accepts) {
        if (!this.#readsNumbers) return 0;
        let count2 = 0;
        for (const pair of wordPairs(baseline, actual)) {
          this.#findings.tick();
          if (!accepts(pair.baseline, pair.actual)) return 0;
          count2++;
        }
        return count2;
      }
      /** False only if what is read of the two already differs. */
      #seemSame(baseline, actual) {
        if (baseline.identity !== actual?.identity || baseline.attributes?.size !== actual.attributes?.size) return false;
        if (baseline.value !== void 0 && actual.value !== void 0) {
          return baseline.value === actual.value || this.#countWords(baseline.value, actual.value, (...pair) => this.#findings.areClose(...pair)) > 0;
        }
        for (const [identity, attribute] of baseline.attributes ?? []) {
          if (!this.#seemSame(attribute, actual.attributes?.get(identity))) return false;
        }
        if (!baseline.isOpen && actual.children.length > baseline.children.length) return false;
        return baseline.children.every(
          (child2, index) => actual.isOpen && index >= actual.children.length || this.#seemSame(child2, actual.children[index])
        );
      }
      #position() {
        const steps = this.#trail.map(([{ counts }, { name, index }]) => {
          if ((counts?.get(name) ?? 1) > 1) return `/${name}[${index}]`;
          return name === TEXT2 ? "" : `/${name}`;
        });
        return steps.join("");
      }
    };
  }
});

// src/compare/xml/compare.ts
var compare_exports6 = {};
__export(compare_exports6, {
  compareXml: () => compareXml
});
function declaredEncoding({ path }) {
  const head = readAt(path, 0, KIB).toString("latin1");
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)["']/.exec(head)?.[1];
}
function isFalselyUtf8({ path }, declared = "") {
  return plainName(declared) === "utf8" && detectEncoding(readAt(path, 0, 64 * KIB), "head").encoding === "windows-1252";
}
function* reporting(pieces2, progress) {
  for (const piece of pieces2) {
    progress();
    yield piece;
  }
}
var compareXml;
var init_compare7 = __esm({
  "src/compare/xml/compare.ts"() {
    "use strict";
    init_errors();
    init_block_file();
    init_encoding();
    init_limits();
    init_range();
    init_findings();
    init_ignore();
    init_paths2();
    init_read4();
    init_walk();
    compareXml = async (pair, options2, recorder) => {
      const ignore = new IgnorePaths(options2.ignore, XML_PATHS);
      const findings = new Findings(options2, recorder);
      const declared = { baseline: declaredEncoding(pair.baseline), actual: declaredEncoding(pair.actual) };
      const texts = await rangedTexts(pair, options2, recorder, declared);
      if (!texts) return;
      const open3 = (side2) => new XmlReader(reporting(texts[side2].strings(), recorder.progress), pair[side2].name, texts.firstLine, ignore);
      const [baseline, actual] = [open3("baseline"), open3("actual")];
      try {
        if (![baseline, actual].some((reader) => reader.childrenOf(reader.document).peek(0))) {
          throw new InputError(
            `\`ignore\` leaves nothing of ${pair.baseline.name} to compare. Name something below the root element`
          );
        }
        const readsNumbers = options2.rtol !== void 0 || options2.atol !== void 0;
        new Walk2(baseline, actual, findings, readsNumbers).content(baseline.document, actual.document, "");
      } finally {
        baseline.close();
        actual.close();
      }
      const [expected = null, found = null] = [baseline, actual].map(({ doctype }) => doctype?.defaults.join("; ") || null);
      if (expected !== found) findings.differ("DOCTYPE", "attribute_defaults", texts.firstLine, expected, found);
      findings.finish();
      if (recorder.baselineLine !== void 0 && options2.encoding === void 0) {
        for (const side2 of ["baseline", "actual"]) {
          if (!isFalselyUtf8(pair[side2], declared[side2])) continue;
          recorder.warn(`${pair[side2].name} declares UTF-8, but was saved in another encoding. Save it as UTF-8`);
        }
      }
      for (const warning of ignore.warnings()) recorder.warn(warning);
    };
  }
});

// src/compare/passing.ts
var KEYS, PassingTolerances;
var init_passing = __esm({
  "src/compare/passing.ts"() {
    "use strict";
    KEYS = ["rtol", "atol"];
    PassingTolerances = class {
      #needs = /* @__PURE__ */ new Map();
      /** The differences that a wider tolerance would remove. */
      #curable = 0;
      add({ origin }, summary) {
        if (!origin || !summary.worst) return;
        const passing = { rtol: summary.passing_rtol, atol: summary.passing_atol };
        const own2 = this.#need(origin.field);
        for (const key of KEYS) {
          const setters = origin.own?.[key] === void 0 ? [own2, this.#need(void 0)] : [own2];
          for (const need of setters) need[key] = Math.max(need[key], summary[key]);
          if (summary.differing > 0) own2[key] = Math.max(own2[key], passing[key] ?? Infinity);
        }
        own2.differs ||= summary.differing > 0;
        if ((passing.rtol ?? passing.atol) !== null) this.#curable += summary.differing;
      }
      absorb(part) {
        this.#curable += part.#curable;
        for (const [field2, theirs] of part.#needs) {
          const need = this.#need(field2);
          need.differs ||= theirs.differs;
          for (const key of KEYS) need[key] = Math.max(need[key], theirs[key]);
        }
      }
      /** None unless it would remove all the differences that were counted. */
      result(differences) {
        if (differences === 0 || differences !== this.#curable) return void 0;
        const finite2 = (value2) => value2 < Infinity ? value2 : null;
        const passing = [...this.#needs].filter(([, { differs }]) => differs).map(([field2, { rtol, atol }]) => ({ field: field2, rtol: finite2(rtol), atol: finite2(atol) })).sort((a, b) => Number(a.field !== void 0) - Number(b.field !== void 0));
        return passing.every(({ rtol, atol }) => (rtol ?? atol) !== null) ? passing : void 0;
      }
      #need(field2) {
        const need = this.#needs.get(field2) ?? { differs: false, rtol: 0, atol: 0 };
        this.#needs.set(field2, need);
        return need;
      }
    };
  }
});

// src/compare/recorder.ts
function severity({ differing, tolerance_used }) {
  return tolerance_used ?? (differing > 0 ? Number.MAX_VALUE : 0);
}
var short, recorders, Recorder;
var init_recorder = __esm({
  "src/compare/recorder.ts"() {
    "use strict";
    init_limits();
    init_format();
    init_blind_spots();
    init_passing();
    short = (value2) => value2 === null ? null : clip(value2, LIMITS.differenceChars);
    recorders = /* @__PURE__ */ new WeakMap();
    Recorder = class {
      /** Call it now and then in long work: a comparison that is silent for long is taken to be stuck. */
      progress;
      baselineLine;
      similarity = null;
      /** Set it where a wider tolerance might pair the values in another way, so that no advice is certain. */
      withholdsAdvice = false;
      #passing = new PassingTolerances();
      #blindSpots = new BlindSpotList();
      /** The names in `fields`, and whether each was used. */
      #fields = /* @__PURE__ */ new Map();
      #differences = [];
      #numbers = [];
      #hunks = [];
      #images = [];
      #warnings = /* @__PURE__ */ new Set();
      #advice = /* @__PURE__ */ new Set();
      #listed = /* @__PURE__ */ new Map();
      #count = 0;
      #differingSets = 0;
      #hunkLines = 0;
      #unlistedWarnings = 0;
      #hiddenByFilter = 0;
      constructor(progress = () => {
      }) {
        this.progress = progress;
      }
      get isIdentical() {
        return this.#count === 0;
      }
      /** Counts `count` differences, and lists this one if there is room. */
      differ(difference, count2 = 1) {
        this.#count += count2;
        const listed = this.#listed.get(difference.source) ?? 0;
        if (listed >= LIMITS.listedDifferences) return;
        this.#listed.set(difference.source, listed + 1);
        this.#differences.push({ ...difference, expected: short(difference.expected), actual: short(difference.actual) });
      }
      /** Counts differences that are not worth listing. */
      countMore(count2) {
        this.#count += count2;
      }
      /** Takes a finished tally, and counts its differing values. */
      numbers(tally) {
        const summary = tally.summary();
        this.#hiddenByFilter += tally.hiddenByFilter;
        this.#count += summary.differing;
        for (const example of tally.examples) this.differ({ ...example, source: "numbers" }, 0);
        if (summary.differing > 0) this.#differingSets++;
        if (summary.worst) this.#keepWorst(summary);
        this.#passing.add(tally.rule, summary);
        this.#blindSpots.absorb(tally.blindSpots());
      }
      expectFields(names2) {
        for (const name of names2) if (!this.#fields.has(name)) this.#fields.set(name, false);
      }
      useField(name) {
        this.#fields.set(name, true);
      }
      /** Shows lines; it counts nothing. False once there is no room for more. */
      hunk(hunk) {
        const lines = hunk.lines.slice(0, Math.max(0, LIMITS.diffLines - this.#hunkLines));
        this.#hunkLines += lines.length;
        if (lines.length > 0) this.#hunks.push({ ...hunk, lines: lines.map((line) => clip(line, LIMITS.differenceChars)) });
        return this.#hunkLines < LIMITS.diffLines;
      }
      /** Shows how two images agree; it counts nothing. */
      image(summary) {
        this.#images.push(summary);
        this.#images.sort((a, b) => Number(!a.passing) - Number(!b.passing));
        this.#images.splice(LIMITS.listedImages);
      }
      warn(message) {
        if (this.#warnings.size < LIMITS.listedWarnings) this.#warnings.add(message);
        else if (!this.#warnings.has(message)) this.#unlistedWarnings++;
      }
      /** A warning for which `strict` fails no case. */
      advise(message) {
        if (this.#advice.size < LIMITS.listedWarnings) this.#advice.add(message);
      }
      /** Takes in the comparison of one file of a folder. */
      absorb(file, part) {
        const within = (position2) => position2 === "" ? file : `${file}: ${position2}`;
        this.#count += part.difference_count;
        this.#differingSets += part.unlisted_numbers + part.numbers.filter(({ differing }) => differing > 0).length;
        for (const difference of part.differences) this.differ({ ...difference, position: within(difference.position) }, 0);
        for (const summary of part.numbers) this.#keepWorst({ ...summary, name: within(summary.name) });
        for (const image of part.images ?? []) this.image({ ...image, name: within(image.name) });
        for (const hunk of part.hunks) this.hunk({ ...hunk, file });
        for (const advice of part.advice ?? []) this.advise(within(advice));
        this.#blindSpots.absorb(part.blind_spots, within);
        const recorder = recorders.get(part);
        const ofFields = recorder ? recorder.#fieldWarnings() : [];
        for (const warning of part.warnings) if (!ofFields.includes(warning)) this.warn(within(warning));
        if (!recorder) return;
        for (const [name, isUsed] of recorder.#fields) this.#fields.set(name, isUsed || this.#fields.get(name) === true);
        this.#passing.absorb(recorder.#passing);
        this.withholdsAdvice ||= recorder.withholdsAdvice;
      }
      result(type, { baseline, actual }) {
        const warnings = [...this.#warnings, ...this.#fieldWarnings()];
        if (this.#hiddenByFilter > 0) {
          warnings.push(
            `the data filter hid ${plural(this.#hiddenByFilter, "place")} where only one of the files passes it`
          );
        }
        if (this.#unlistedWarnings > 0) warnings.push(`and ${plural(this.#unlistedWarnings, "more warning")}`);
        const comparison = {
          type,
          baseline: baseline.name,
          actual: actual.name,
          identical: this.isIdentical,
          difference_count: this.#count,
          differences: this.#differences,
          numbers: this.#numbers,
          unlisted_numbers: this.#differingSets - this.#numbers.filter(({ differing }) => differing > 0).length,
          would_pass_with: this.withholdsAdvice ? void 0 : this.#passing.result(this.#count),
          blind_spots: this.#count === 0 ? this.#blindSpots.result() : void 0,
          hunks: this.#hunks,
          ...this.#images.length > 0 && { images: this.#images },
          baseline_line: this.baselineLine,
          similarity: this.similarity,
          warnings,
          ...this.#advice.size > 0 && { advice: [...this.#advice] }
        };
        recorders.set(comparison, this);
        return comparison;
      }
      #fieldWarnings() {
        return [...this.#fields].flatMap(([name, isUsed], index) => {
          const shadowed = index > 0 ? ", or only what an earlier name matches" : "";
          return isUsed ? [] : `\`fields\`: "${name}" matches nothing that is compared as numbers${shadowed}`;
        });
      }
      #keepWorst(summary) {
        this.#numbers.push(summary);
        this.#numbers.sort((a, b) => severity(b) - severity(a));
        this.#numbers.splice(LIMITS.listedNumberSets);
      }
    };
  }
});

// src/compare/unsupported.ts
function unreadable(name, format, error2) {
  const message = `${name} cannot be read as ${format}: ${messageOf(error2)}`;
  return error2 instanceof Unsupported ? new Unsupported(message) : new Error(message);
}
function orSameBytes(compare3) {
  return async (pair, options2, ...rest) => {
    try {
      await compare3(pair, options2, ...rest);
    } catch (error2) {
      if (!(error2 instanceof Unsupported)) throw error2;
      if ((options2.type ?? "auto") === "auto") {
        const bytes = new Recorder(rest[0].progress);
        await compareBinary(pair, {}, bytes);
        if (bytes.result("binary", pair).identical) return;
      }
      throw new Error(`${error2.message}. \`type: binary\` compares the bytes`);
    }
  };
}
var Unsupported;
var init_unsupported = __esm({
  "src/compare/unsupported.ts"() {
    "use strict";
    init_errors();
    init_compare();
    init_recorder();
    Unsupported = class extends Error {
    };
  }
});

// src/compare/netcdf/header.ts
var TAGS, CHAR, TYPES, padded, numberOf, HeaderReader, readHeader;
var init_header2 = __esm({
  "src/compare/netcdf/header.ts"() {
    "use strict";
    init_node_buffer();
    init_limits();
    init_format();
    init_element();
    init_unsupported();
    TAGS = { dimension: 10, variable: 11, attribute: 12 };
    CHAR = { kind: "string", size: 1, variable: false, padding: PADDING.nuls };
    TYPES = [
      integerType(1, true, false),
      CHAR,
      integerType(2, true, false),
      integerType(4, true, false),
      floatType(4, false),
      floatType(8, false),
      integerType(1, false, false),
      integerType(2, false, false),
      integerType(4, false, false),
      integerType(8, true, false),
      integerType(8, false, false)
    ];
    padded = (bytes) => Math.ceil(bytes / 4) * 4;
    numberOf = (bytes) => bytes.reduce((value2, byte) => value2 * 256 + byte, 0);
    HeaderReader = class {
      #file;
      #size;
      #countBytes;
      #offsetBytes;
      #at = 4;
      #ahead = Buffer.alloc(0);
      constructor(file, size, version2) {
        this.#file = file;
        this.#size = size;
        this.#countBytes = version2 === 5 ? 8 : 4;
        this.#offsetBytes = version2 === 1 ? 4 : 8;
      }
      read() {
        const count2 = this.#take(this.#countBytes);
        const records = count2.every((byte) => byte === 255) ? void 0 : numberOf(count2);
        const dimensions = [...this.#list(TAGS.dimension, (name) => ({ name, length: this.#count() })).values()];
        if (dimensions.filter(({ length }) => length === 0).length > 1) this.#damaged();
        const attributes = this.#attributes();
        const variables = [...this.#list(TAGS.variable, (name) => this.#variable(name, dimensions)).values()];
        return { records, dimensions, attributes, variables, end: this.#at };
      }
      #damaged() {
        throw new Error(`its header is damaged before byte ${this.#at}`);
      }
      #take(length) {
        const room = padded(length);
        if (this.#at + room > this.#size) throw new Error("it is cut short, or its header is damaged");
        if (this.#at + room > LIMITS.netcdfHeaderBytes) {
          throw new Unsupported(`its header is past the limit of ${formatBytes(LIMITS.netcdfHeaderBytes)}`);
        }
        if (this.#ahead.length < room) this.#ahead = this.#file.read(Buffer.allocUnsafe(room + 64 * KIB), this.#at);
        const bytes = this.#ahead.subarray(0, length);
        this.#ahead = this.#ahead.subarray(room);
        this.#at += room;
        return bytes;
      }
      #count(bytes = this.#countBytes) {
        const count2 = numberOf(this.#take(bytes));
        return Number.isSafeInteger(count2) ? count2 : this.#damaged();
      }
      #type() {
        return TYPES[this.#count(4) - 1] ?? this.#damaged();
      }
      #list(tag, read) {
        const [found, count2] = [this.#count(4), this.#count()];
        if (found !== tag && (found !== 0 || count2 > 0)) this.#damaged();
        const entries = /* @__PURE__ */ new Map();
        while (entries.size < count2) {
          const bytes = this.#take(this.#count());
          const name = bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
          if (name === "" || entries.has(name)) this.#damaged();
          entries.set(name, read(name));
        }
        return entries;
      }
      #attributes() {
        return this.#list(TAGS.attribute, () => {
          const [type, length] = [this.#type(), this.#count()];
          const bytes = this.#take(length * type.size);
          if (type === CHAR) return { type: { ...CHAR, size: length }, shape: [], read: () => bytes };
          const read = (first, count2) => bytes.subarray(first * type.size, (first + count2) * type.size);
          return { type, shape: length === 1 ? [] : [length], read };
        });
      }
      #variable(name, known) {
        const dimensions = [];
        const rank = this.#count();
        if (rank > 1024) this.#damaged();
        while (dimensions.length < rank) dimensions.push(known[this.#count()] ?? this.#damaged());
        if (dimensions.slice(1).some(({ length }) => length === 0)) this.#damaged();
        const [attributes, type] = [this.#attributes(), this.#type()];
        this.#take(this.#countBytes);
        return { name, dimensions, attributes, type, begin: this.#count(this.#offsetBytes) };
      }
    };
    readHeader = (file, size, version2) => new HeaderReader(file, size, version2).read();
  }
});

// src/compare/netcdf/variables.ts
function recordsOf({ variables, records }, size) {
  const growing = variables.filter(grows);
  const stride = sum(growing.map(bytesOf).map((bytes) => growing.length === 1 ? bytes : padded(bytes)));
  if (records !== void 0) return { count: records, stride };
  const stored = size - growing.reduce((first, { begin }) => Math.min(first, begin), size);
  const count2 = stored === 0 ? 0 : Math.floor(stored / stride);
  return { count: stored > padded(count2 * stride) ? count2 + 1 : count2, stride };
}
function checkPlaces(header, { count: count2, stride }, size) {
  let end = header.end;
  const { variables } = header;
  for (const variable of variables.filter((one) => count2 > 0 || !grows(one)).sort((a, b) => a.begin - b.begin)) {
    if (variable.begin < end) throw new Error(`its header is damaged: ${variable.name} overlaps other data`);
    end = variable.begin + bytesOf(variable);
    if (!(end + (grows(variable) ? (count2 - 1) * stride : 0) <= size)) {
      throw new Error(`it is cut short: part of ${variable.name} is missing`);
    }
  }
}
function arrayOf2(file, variable, { count: records, stride }) {
  const { dimensions, begin } = variable;
  const extent = dimensions.map(({ length }) => length || records);
  const width = extent.at(-1) ?? 0;
  const isText3 = variable.type.kind === "string" && width > 0 && width <= LIMITS.slabBytes;
  const type = isText3 ? { ...variable.type, size: width } : variable.type;
  const run = bytesOf(variable);
  const read = (first, count2) => {
    const bytes = Buffer.allocUnsafe(count2 * type.size);
    const offset = first * type.size;
    if (!grows(variable) || run === stride) return file.readAll(bytes, begin + offset);
    const placeOf = (at) => begin + Math.floor((offset + at) / run) * stride + (offset + at) % run;
    const batch = Math.max(1, Math.floor(LIMITS.slabBytes / stride)) * run;
    for (let at = 0; at < bytes.length; ) {
      const [start2, end] = [placeOf(at), Math.min(bytes.length, at + batch - (offset + at) % run)];
      const stored = file.readAll(Buffer.allocUnsafe(placeOf(end - 1) + 1 - start2), start2);
      while (at < end) {
        const from = placeOf(at) - start2;
        at += stored.copy(bytes, at, from, Math.min(stored.length, from + run - (offset + at) % run));
      }
    }
    return bytes;
  };
  return { type, shape: isText3 ? extent.slice(0, -1) : extent, read };
}
function itemsOf(file, header, size) {
  const records = recordsOf(header, size);
  checkPlaces(header, records, size);
  const { dimensions, variables } = header;
  const used = new Set(variables.flatMap((variable) => variable.dimensions));
  const attributes = new Map(header.attributes);
  for (const { name, length } of dimensions.filter((dimension) => !used.has(dimension))) {
    attributes.set(`.dimension.${name}`, String(length || records.count));
  }
  const items = variables.map((variable) => ({
    path: variable.name,
    data: arrayOf2(file, variable, records),
    attributes: new Map(variable.attributes).set(
      ".dimensions",
      variable.dimensions.map(({ name }) => name).join(", ")
    )
  }));
  return [{ path: "/", attributes }, ...items];
}
var grows, bytesOf;
var init_variables = __esm({
  "src/compare/netcdf/variables.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_slabs();
    init_header2();
    grows = ({ dimensions }) => dimensions[0]?.length === 0;
    bytesOf = ({ dimensions, type }) => volume(dimensions.map(({ length }) => length || 1)) * type.size;
  }
});

// src/compare/netcdf/compare.ts
var compare_exports7 = {};
__export(compare_exports7, {
  compareNetcdf: () => compareNetcdf
});
function readItems(file, size) {
  const head = file.read(Buffer.alloc(4), 0);
  if (isClassicNetcdf(head)) return itemsOf(file, readHeader(file, size, head.readUInt8(3)), size);
  if (findSignature(file, size) === void 0) throw new Error("it does not start as one");
  throw new Error("it is NetCDF-4. Two of those compare as `type: h5`, and `nccopy -k` converts between the kinds");
}
var compareNetcdf;
var init_compare8 = __esm({
  "src/compare/netcdf/compare.ts"() {
    "use strict";
    init_node_fs();
    init_block_file();
    init_compare3();
    init_tree2();
    init_signature();
    init_signatures();
    init_unsupported();
    init_header2();
    init_variables();
    compareNetcdf = orSameBytes(({ baseline, actual }, options2, recorder) => {
      const files = [];
      const read = ({ path, name }) => {
        try {
          const file = new BlockFile(path);
          files.push(file);
          return treeOf(name, readItems(file, statSync(path).size));
        } catch (error2) {
          throw unreadable(name, "a classic NetCDF file", error2);
        }
      };
      try {
        compareArrays(read(baseline), read(actual), options2, recorder);
      } finally {
        for (const file of files) file.close();
      }
    });
  }
});

// src/compare/numpy/literal.ts
function unquoted(token) {
  return token.replace(/^u/, "").slice(1, -1).replace(
    /\\(x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|.)/g,
    (_, code) => code.length > 1 ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : ESCAPES[code] ?? code
  );
}
function parseLiteral(text2) {
  const tokens = text2.match(/u?'(?:[^'\\]|\\.)*'?|u?"(?:[^"\\]|\\.)*"?|\d+L?|True|False|\S/gs) ?? [];
  let at = 0;
  const accept = (token) => tokens[at] === token && ++at > 0;
  const value2 = (depth) => {
    const token = tokens[at++] ?? "";
    if (/^u?['"]/.test(token)) return unquoted(token);
    if (/^\d/.test(token)) return Number.parseInt(token, 10);
    if (token === "True" || token === "False") return token === "True";
    const closer = CLOSERS[token];
    if (closer === void 0 || depth > LIMITS.treeDepth) throw damagedHeader();
    const items = token === "{" ? /* @__PURE__ */ new Map() : [];
    while (!accept(closer)) {
      const item = value2(depth + 1);
      if (Array.isArray(items)) items.push(item);
      else if (accept(":")) items.set(item, value2(depth + 1));
      else throw damagedHeader();
      if (!accept(",") && tokens[at] !== closer) throw damagedHeader();
    }
    return items;
  };
  const literal = value2(0);
  if (at < tokens.length) throw damagedHeader();
  return literal;
}
var damagedHeader, ESCAPES, CLOSERS;
var init_literal = __esm({
  "src/compare/numpy/literal.ts"() {
    "use strict";
    init_limits();
    damagedHeader = () => new Error("its header is damaged");
    ESCAPES = { n: "\n", r: "\r", t: "	" };
    CLOSERS = { "(": ")", "[": "]", "{": "}" };
  }
});

// src/compare/numpy/dtype.ts
function shapeOf(literal, type) {
  if (!Array.isArray(literal) || literal.length > MOST_AXES) throw damagedHeader();
  if (!literal.every((length) => Number.isSafeInteger(length))) throw damagedHeader();
  if (type.size === 0 && volume(literal) > LIMITS.slabBytes) throw new Unsupported("it holds elements of no size");
  return literal;
}
function floatOf(size, little) {
  if (size > 8) throw new Unsupported("it holds long doubles, whose layout depends on the machine");
  return floatType(size, little);
}
function scalarOf(descr) {
  const [, order3, kind, digits, unit = ""] = /^([<>|=]?)([a-zA-Z])(\d*)(\[\w+\])?$/.exec(descr) ?? [];
  const [size, little] = [Number(digits), order3 !== ">"];
  if (kind === "O") throw new Unsupported("it holds pickled Python objects, which are never loaded");
  if (kind === "b" && size === 1) return BOOL;
  if ((kind === "i" || kind === "u") && [1, 2, 4, 8].includes(size)) return integerType(size, kind === "i", little);
  if (kind === "f") return floatOf(size, little);
  if (kind === "c") return { kind: "complex", size, part: floatOf(size / 2, little) };
  if (kind === "V") return { kind: "opaque", size };
  const text2 = { kind: "string", variable: false, padding: PADDING.nuls };
  if (kind === "S") return { ...text2, size };
  if (kind === "U") return { ...text2, size: 4 * size, encoding: little ? "utf-32le" : "utf-32be" };
  if ((kind === "M" || kind === "m") && size === 8) {
    const label = `${kind === "M" ? "datetime64" : "timedelta64"}${unit}`;
    return { kind: "time", size, base: integerType(size, true, little), label };
  }
  throw new Error(`its type ${JSON.stringify(descr)} is unknown`);
}
function subarrayOf(descr, extent) {
  const element = typeOf(descr);
  const shape = shapeOf(extent ?? [], element);
  return shape.length === 0 ? element : { kind: "array", size: volume(shape) * element.size, shape, element };
}
function recordOf(fields) {
  const members2 = /* @__PURE__ */ new Map();
  let size = 0;
  for (const field2 of fields) {
    if (!Array.isArray(field2)) throw damagedHeader();
    const [label, descr, extent] = field2;
    const name = Array.isArray(label) ? label[1] : label;
    if (typeof name !== "string" || members2.has(name)) throw damagedHeader();
    const type = subarrayOf(descr, extent);
    const isPadding = name === "" && type.kind === "opaque";
    if (!isPadding) members2.set(name, { offset: size, type });
    size += type.size;
  }
  return { kind: "compound", size, members: members2 };
}
function uncheckedTypeOf(descr) {
  if (typeof descr === "string") return scalarOf(descr);
  if (!Array.isArray(descr)) throw damagedHeader();
  const [element, extent] = descr;
  const isSubarray = Array.isArray(extent) && typeof extent[0] === "number";
  return isSubarray ? subarrayOf(element, extent) : recordOf(descr);
}
function typeOf(descr) {
  const type = uncheckedTypeOf(descr);
  if (type.size <= LIMITS.largestSlabBytes) return type;
  throw new Unsupported(`one of its elements is past the limit of ${formatBytes(LIMITS.largestSlabBytes)}`);
}
var MOST_AXES, BOOL;
var init_dtype = __esm({
  "src/compare/numpy/dtype.ts"() {
    "use strict";
    init_limits();
    init_format();
    init_element();
    init_slabs();
    init_unsupported();
    init_literal();
    MOST_AXES = 64;
    BOOL = {
      kind: "enum",
      size: 1,
      base: integerType(1, false),
      names: /* @__PURE__ */ new Map([
        [0n, "False"],
        [1n, "True"]
      ])
    };
  }
});

// src/compare/numpy/fortran.ts
function chunksOf(shape) {
  return shape.map((length, axis) => Math.min(length, Math.ceil(RUN / volume(shape.slice(0, axis)))));
}
function transpose(from, to, count2, size) {
  const words = ({ buffer, length }) => size % 4 === 0 ? new Uint32Array(buffer, 0, length / 4) : new Uint8Array(buffer, 0, length);
  const [source, target] = [words(from), words(to)];
  const width = size / source.BYTES_PER_ELEMENT;
  let filled = 0;
  const copy = (axis, first, stride) => {
    const length = count2[axis] ?? 1;
    for (let step = 0, at = first; step < length; step++, at += stride) {
      if (axis < count2.length - 1) copy(axis + 1, at, stride * length);
      else for (let word = 0; word < width; word++) target[filled++] = source[at + word] ?? 0;
    }
  };
  copy(0, 0, width);
}
function fortranArray(type, shape, fill) {
  const { size } = type;
  const open3 = (_, most) => {
    const [stored, ordered] = [Buffer.alloc(most * size), Buffer.alloc(most * size)];
    const read = ({ start: start2, count: count2 }) => {
      const { length, starts } = runsOf({ start: start2.toReversed(), count: count2.toReversed() }, shape.toReversed());
      const bytes = length * size;
      for (const [run, first] of starts.entries()) fill(stored.subarray(run * bytes, (run + 1) * bytes), first * size);
      transpose(stored, ordered, count2, size);
      return { view: new DataView(ordered.buffer), at: 0 };
    };
    return { read };
  };
  return { type, shape, chunks: chunksOf(shape), open: open3 };
}
var RUN;
var init_fortran = __esm({
  "src/compare/numpy/fortran.ts"() {
    "use strict";
    init_slabs();
    RUN = 512;
  }
});

// src/compare/numpy/npy.ts
function after(span, bytes) {
  if (!(span.start + bytes <= span.end)) throw new Error("it is cut short");
  return { ...span, start: span.start + bytes };
}
function flatArray({ file, start: start2 }, type, shape) {
  const read = (first, count2) => file.readAll(Buffer.allocUnsafe(count2 * type.size), start2 + first * type.size);
  return { type, shape, read };
}
function readArray(span) {
  const head = headOf(span, 12);
  const [major = 1, minor = 0] = head.subarray(6);
  if (major < 1 || major > 3 || minor !== 0) throw new Unsupported(`its version, ${major}.${minor}, is unknown`);
  const lengthBytes = major === 1 ? 2 : 4;
  const text2 = after(span, 8 + lengthBytes);
  const length = head.readUIntLE(8, lengthBytes);
  const values = after(text2, length);
  if (length > LIMITS.npyHeaderBytes)
    throw new Unsupported(`its header is past the limit of ${formatBytes(LIMITS.npyHeaderBytes)}`);
  const header = parseLiteral(headOf(text2, length).toString(major === 3 ? "utf8" : "latin1"));
  if (!(header instanceof Map) || typeof header.get("fortran_order") !== "boolean") throw damagedHeader();
  const type = typeOf(header.get("descr"));
  const shape = shapeOf(header.get("shape"), type);
  const rest = after(values, volume(shape) * type.size);
  if (!header.get("fortran_order") || shape.length < 2) return { data: flatArray(values, type, shape), rest };
  return { data: fortranArray(type, shape, (bytes, offset) => span.file.readAll(bytes, values.start + offset)), rest };
}
function npyItems(span, path) {
  const items = [];
  let rest = span;
  do {
    if (!holdsNpy(rest)) throw new Error(rest === span ? "it does not start as one" : "other data follows its array");
    if (items.length >= LIMITS.zipEntries)
      throw new Unsupported(`it holds more than ${formatCount(LIMITS.zipEntries)} arrays`);
    const array2 = readArray(rest);
    items.push({ path: items.length === 0 ? path : `${path}_${items.length + 1}`, data: array2.data });
    rest = array2.rest;
  } while (rest.start < rest.end);
  return items;
}
var headOf, byteArray, holdsNpy;
var init_npy = __esm({
  "src/compare/numpy/npy.ts"() {
    "use strict";
    init_limits();
    init_format();
    init_element();
    init_slabs();
    init_signatures();
    init_unsupported();
    init_dtype();
    init_fortran();
    init_literal();
    headOf = ({ file, start: start2, end }, length) => file.readAll(Buffer.alloc(Math.min(length, end - start2)), start2);
    byteArray = (span) => flatArray(span, integerType(1, false), [span.end - span.start]);
    holdsNpy = (span) => isNpy(headOf(span, 8));
  }
});

// on-use:node:stream
var Readable, pipeline2;
var init_node_stream = __esm({
  "on-use:node:stream"() {
    Readable = /* @__PURE__ */ (() => __require("node:stream").Readable)();
    pipeline2 = /* @__PURE__ */ (() => __require("node:stream").pipeline)();
  }
});

// node_modules/crc-32/crc32.js
var require_crc32 = __commonJS({
  "node_modules/crc-32/crc32.js"(exports) {
    var CRC32;
    (function(factory) {
      if (typeof DO_NOT_EXPORT_CRC === "undefined") {
        if ("object" === typeof exports) {
          factory(exports);
        } else if ("function" === typeof define && define.amd) {
          define(function() {
            var module2 = {};
            factory(module2);
            return module2;
          });
        } else {
          factory(CRC32 = {});
        }
      } else {
        factory(CRC32 = {});
      }
    })(function(CRC322) {
      CRC322.version = "1.2.2";
      function signed_crc_table() {
        var c = 0, table = new Array(256);
        for (var n = 0; n != 256; ++n) {
          c = n;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          c = c & 1 ? -306674912 ^ c >>> 1 : c >>> 1;
          table[n] = c;
        }
        return typeof Int32Array !== "undefined" ? new Int32Array(table) : table;
      }
      var T0 = signed_crc_table();
      function slice_by_16_tables(T) {
        var c = 0, v = 0, n = 0, table = typeof Int32Array !== "undefined" ? new Int32Array(4096) : new Array(4096);
        for (n = 0; n != 256; ++n) table[n] = T[n];
        for (n = 0; n != 256; ++n) {
          v = T[n];
          for (c = 256 + n; c < 4096; c += 256) v = table[c] = v >>> 8 ^ T[v & 255];
        }
        var out = [];
        for (n = 1; n != 16; ++n) out[n - 1] = typeof Int32Array !== "undefined" ? table.subarray(n * 256, n * 256 + 256) : table.slice(n * 256, n * 256 + 256);
        return out;
      }
      var TT = slice_by_16_tables(T0);
      var T1 = TT[0], T2 = TT[1], T3 = TT[2], T4 = TT[3], T5 = TT[4];
      var T6 = TT[5], T7 = TT[6], T8 = TT[7], T9 = TT[8], Ta = TT[9];
      var Tb = TT[10], Tc = TT[11], Td = TT[12], Te = TT[13], Tf = TT[14];
      function crc32_bstr(bstr, seed) {
        var C = seed ^ -1;
        for (var i = 0, L = bstr.length; i < L; ) C = C >>> 8 ^ T0[(C ^ bstr.charCodeAt(i++)) & 255];
        return ~C;
      }
      function crc32_buf(B, seed) {
        var C = seed ^ -1, L = B.length - 15, i = 0;
        for (; i < L; ) C = Tf[B[i++] ^ C & 255] ^ Te[B[i++] ^ C >> 8 & 255] ^ Td[B[i++] ^ C >> 16 & 255] ^ Tc[B[i++] ^ C >>> 24] ^ Tb[B[i++]] ^ Ta[B[i++]] ^ T9[B[i++]] ^ T8[B[i++]] ^ T7[B[i++]] ^ T6[B[i++]] ^ T5[B[i++]] ^ T4[B[i++]] ^ T3[B[i++]] ^ T2[B[i++]] ^ T1[B[i++]] ^ T0[B[i++]];
        L += 15;
        while (i < L) C = C >>> 8 ^ T0[(C ^ B[i++]) & 255];
        return ~C;
      }
      function crc32_str(str, seed) {
        var C = seed ^ -1;
        for (var i = 0, L = str.length, c = 0, d = 0; i < L; ) {
          c = str.charCodeAt(i++);
          if (c < 128) {
            C = C >>> 8 ^ T0[(C ^ c) & 255];
          } else if (c < 2048) {
            C = C >>> 8 ^ T0[(C ^ (192 | c >> 6 & 31)) & 255];
            C = C >>> 8 ^ T0[(C ^ (128 | c & 63)) & 255];
          } else if (c >= 55296 && c < 57344) {
            c = (c & 1023) + 64;
            d = str.charCodeAt(i++) & 1023;
            C = C >>> 8 ^ T0[(C ^ (240 | c >> 8 & 7)) & 255];
            C = C >>> 8 ^ T0[(C ^ (128 | c >> 2 & 63)) & 255];
            C = C >>> 8 ^ T0[(C ^ (128 | d >> 6 & 15 | (c & 3) << 4)) & 255];
            C = C >>> 8 ^ T0[(C ^ (128 | d & 63)) & 255];
          } else {
            C = C >>> 8 ^ T0[(C ^ (224 | c >> 12 & 15)) & 255];
            C = C >>> 8 ^ T0[(C ^ (128 | c >> 6 & 63)) & 255];
            C = C >>> 8 ^ T0[(C ^ (128 | c & 63)) & 255];
          }
        }
        return ~C;
      }
      CRC322.table = T0;
      CRC322.bstr = crc32_bstr;
      CRC322.buf = crc32_buf;
      CRC322.str = crc32_str;
    });
  }
});

// node_modules/pend/index.js
var require_pend = __commonJS({
  "node_modules/pend/index.js"(exports, module) {
    module.exports = Pend;
    function Pend() {
      this.pending = 0;
      this.max = Infinity;
      this.listeners = [];
      this.waiting = [];
      this.error = null;
    }
    Pend.prototype.go = function(fn) {
      if (this.pending < this.max) {
        pendGo(this, fn);
      } else {
        this.waiting.push(fn);
      }
    };
    Pend.prototype.wait = function(cb) {
      if (this.pending === 0) {
        cb(this.error);
      } else {
        this.listeners.push(cb);
      }
    };
    Pend.prototype.hold = function() {
      return pendHold(this);
    };
    function pendHold(self) {
      self.pending += 1;
      var called = false;
      return onCb;
      function onCb(err) {
        if (called) throw new Error("callback called twice");
        called = true;
        self.error = self.error || err;
        self.pending -= 1;
        if (self.waiting.length > 0 && self.pending < self.max) {
          pendGo(self, self.waiting.shift());
        } else if (self.pending === 0) {
          var listeners = self.listeners;
          self.listeners = [];
          listeners.forEach(cbListener);
        }
      }
      function cbListener(listener) {
        listener(self.error);
      }
    }
    function pendGo(self, fn) {
      fn(pendHold(self));
    }
  }
});

// node_modules/yauzl/fd-slicer.js
var require_fd_slicer = __commonJS({
  "node_modules/yauzl/fd-slicer.js"(exports) {
    var fs = __require("fs");
    var util = __require("util");
    var stream = __require("stream");
    var Readable2 = stream.Readable;
    var PassThrough = stream.PassThrough;
    var Pend = require_pend();
    var EventEmitter = __require("events").EventEmitter;
    exports.BufferSlicer = BufferSlicer;
    exports.FdSlicer = FdSlicer;
    util.inherits(FdSlicer, EventEmitter);
    function FdSlicer(fd) {
      EventEmitter.call(this);
      this.fd = fd;
      this.pend = new Pend();
      this.pend.max = 1;
      this.refCount = 0;
    }
    FdSlicer.prototype.read = function(buffer, offset, length, position2, callback) {
      var self = this;
      self.pend.go(function(cb) {
        fs.read(self.fd, buffer, offset, length, position2, function(err, bytesRead, buffer2) {
          cb();
          callback(err, bytesRead, buffer2);
        });
      });
    };
    FdSlicer.prototype.createReadStream = function(options2) {
      return new ReadStream(this, options2);
    };
    FdSlicer.prototype.ref = function() {
      this.refCount += 1;
    };
    FdSlicer.prototype.unref = function() {
      var self = this;
      self.refCount -= 1;
      if (self.refCount < 0) throw new Error("invalid unref");
      if (self.refCount > 0) return;
      fs.close(self.fd, onCloseDone);
      function onCloseDone(err) {
        if (err) {
          self.emit("error", err);
        } else {
          self.emit("close");
        }
      }
    };
    util.inherits(ReadStream, Readable2);
    function ReadStream(context, options2) {
      options2 = options2 || {};
      Readable2.call(this, options2);
      this.context = context;
      this.context.ref();
      this.start = options2.start || 0;
      this.endOffset = options2.end;
      this.pos = this.start;
    }
    ReadStream.prototype._read = function(n) {
      var self = this;
      var toRead = Math.min(self._readableState.highWaterMark, n);
      if (self.endOffset != null) {
        toRead = Math.min(toRead, self.endOffset - self.pos);
      }
      if (toRead <= 0) {
        self.push(null);
        this._cleanup();
        return;
      }
      self.context.pend.go(function(cb) {
        var buffer = Buffer.allocUnsafe(toRead);
        fs.read(self.context.fd, buffer, 0, toRead, self.pos, function(err, bytesRead) {
          if (err) {
            self.destroy(err);
          } else if (bytesRead === 0) {
            self.push(null);
            self._cleanup();
          } else {
            self.pos += bytesRead;
            self.push(buffer.slice(0, bytesRead));
          }
          cb();
        });
      });
    };
    ReadStream.prototype._destroy = function(err, cb) {
      this._cleanup();
      cb(err);
    };
    ReadStream.prototype._cleanup = function() {
      if (this.context != null) {
        this.context.unref();
        this.context = null;
      }
    };
    util.inherits(BufferSlicer, EventEmitter);
    function BufferSlicer(buffer) {
      EventEmitter.call(this);
      this.refCount = 0;
      this.buffer = buffer;
    }
    BufferSlicer.prototype.read = function(buffer, offset, length, position2, callback) {
      if (!(0 <= offset && offset <= buffer.length)) throw new RangeError("offset outside buffer: 0 <= " + offset + " <= " + buffer.length);
      if (position2 < 0) throw new RangeError("position is negative: " + position2);
      if (offset + length > buffer.length) {
        length = buffer.length - offset;
      }
      if (position2 + length > this.buffer.length) {
        length = this.buffer.length - position2;
      }
      if (length <= 0) {
        setImmediate(function() {
          callback(null, 0);
        });
        return;
      }
      this.buffer.copy(buffer, offset, position2, position2 + length);
      setImmediate(function() {
        callback(null, length);
      });
    };
    BufferSlicer.prototype.createReadStream = function(options2) {
      options2 = options2 || {};
      var readStream = new PassThrough(options2);
      readStream.start = options2.start || 0;
      readStream.endOffset = options2.end;
      readStream.pos = readStream.endOffset || this.buffer.length;
      var entireSlice = this.buffer.slice(readStream.start, readStream.pos);
      var maxChunkSize = 65536;
      var offset = 0;
      while (true) {
        var nextOffset = offset + maxChunkSize;
        if (nextOffset >= entireSlice.length) {
          if (offset < entireSlice.length) {
            readStream.write(entireSlice.slice(offset, entireSlice.length));
          }
          break;
        }
        readStream.write(entireSlice.slice(offset, nextOffset));
        offset = nextOffset;
      }
      readStream.end();
      return readStream;
    };
    BufferSlicer.prototype.ref = function() {
      this.refCount += 1;
    };
    BufferSlicer.prototype.unref = function() {
      this.refCount -= 1;
      if (this.refCount < 0) {
        throw new Error("invalid unref");
      }
    };
  }
});

// node_modules/yauzl/crc32.js
var require_crc322 = __commonJS({
  "node_modules/yauzl/crc32.js"(exports, module) {
    var CRC_TABLE = new Int32Array([
      0,
      1996959894,
      3993919788,
      2567524794,
      124634137,
      1886057615,
      3915621685,
      2657392035,
      249268274,
      2044508324,
      3772115230,
      2547177864,
      162941995,
      2125561021,
      3887607047,
      2428444049,
      498536548,
      1789927666,
      4089016648,
      2227061214,
      450548861,
      1843258603,
      4107580753,
      2211677639,
      325883990,
      1684777152,
      4251122042,
      2321926636,
      335633487,
      1661365465,
      4195302755,
      2366115317,
      997073096,
      1281953886,
      3579855332,
      2724688242,
      1006888145,
      1258607687,
      3524101629,
      2768942443,
      901097722,
      1119000684,
      3686517206,
      2898065728,
      853044451,
      1172266101,
      3705015759,
      2882616665,
      651767980,
      1373503546,
      3369554304,
      3218104598,
      565507253,
      1454621731,
      3485111705,
      3099436303,
      671266974,
      1594198024,
      3322730930,
      2970347812,
      795835527,
      1483230225,
      3244367275,
      3060149565,
      1994146192,
      31158534,
      2563907772,
      4023717930,
      1907459465,
      112637215,
      2680153253,
      3904427059,
      2013776290,
      251722036,
      2517215374,
      3775830040,
      2137656763,
      141376813,
      2439277719,
      3865271297,
      1802195444,
      476864866,
      2238001368,
      4066508878,
      1812370925,
      453092731,
      2181625025,
      4111451223,
      1706088902,
      314042704,
      2344532202,
      4240017532,
      1658658271,
      366619977,
      2362670323,
      4224994405,
      1303535960,
      984961486,
      2747007092,
      3569037538,
      1256170817,
      1037604311,
      2765210733,
      3554079995,
      1131014506,
      879679996,
      2909243462,
      3663771856,
      1141124467,
      855842277,
      2852801631,
      3708648649,
      1342533948,
      654459306,
      3188396048,
      3373015174,
      1466479909,
      544179635,
      3110523913,
      3462522015,
      1591671054,
      702138776,
      2966460450,
      3352799412,
      1504918807,
      783551873,
      3082640443,
      3233442989,
      3988292384,
      2596254646,
      62317068,
      1957810842,
      3939845945,
      2647816111,
      81470997,
      1943803523,
      3814918930,
      2489596804,
      225274430,
      2053790376,
      3826175755,
      2466906013,
      167816743,
      2097651377,
      4027552580,
      2265490386,
      503444072,
      1762050814,
      4150417245,
      2154129355,
      426522225,
      1852507879,
      4275313526,
      2312317920,
      282753626,
      1742555852,
      4189708143,
      2394877945,
      397917763,
      1622183637,
      3604390888,
      2714866558,
      953729732,
      1340076626,
      3518719985,
      2797360999,
      1068828381,
      1219638859,
      3624741850,
      2936675148,
      906185462,
      1090812512,
      3747672003,
      2825379669,
      829329135,
      1181335161,
      3412177804,
      3160834842,
      628085408,
      1382605366,
      3423369109,
      3138078467,
      570562233,
      1426400815,
      3317316542,
      2998733608,
      733239954,
      1555261956,
      3268935591,
      3050360625,
      752459403,
      1541320221,
      2607071920,
      3965973030,
      1969922972,
      40735498,
      2617837225,
      3943577151,
      1913087877,
      83908371,
      2512341634,
      3803740692,
      2075208622,
      213261112,
      2463272603,
      3855990285,
      2094854071,
      198958881,
      2262029012,
      4057260610,
      1759359992,
      534414190,
      2176718541,
      4139329115,
      1873836001,
      414664567,
      2282248934,
      4279200368,
      1711684554,
      285281116,
      2405801727,
      4167216745,
      1634467795,
      376229701,
      2685067896,
      3608007406,
      1308918612,
      956543938,
      2808555105,
      3495958263,
      1231636301,
      1047427035,
      2932959818,
      3654703836,
      1088359270,
      936918e3,
      2847714899,
      3736837829,
      1202900863,
      817233897,
      3183342108,
      3401237130,
      1404277552,
      615818150,
      3134207493,
      3453421203,
      1423857449,
      601450431,
      3009837614,
      3294710456,
      1567103746,
      711928724,
      3020668471,
      3272380065,
      1510334235,
      755167117
    ]);
    function crc324(buf) {
      let crc = -1;
      for (let x of buf) {
        crc = CRC_TABLE[(crc ^ x) & 255] ^ crc >>> 8;
      }
      return (crc ^ -1) >>> 0;
    }
    module.exports = crc324;
  }
});

// node_modules/yauzl/index.js
var require_yauzl = __commonJS({
  "node_modules/yauzl/index.js"(exports) {
    var fs = __require("fs");
    var zlib = __require("zlib");
    var fd_slicer = require_fd_slicer();
    var util = __require("util");
    var EventEmitter = __require("events").EventEmitter;
    var Transform = __require("stream").Transform;
    var PassThrough = __require("stream").PassThrough;
    var Writable = __require("stream").Writable;
    var crc324 = typeof zlib.crc32 === "function" ? zlib.crc32 : require_crc322();
    exports.open = open3;
    exports.fromFd = fromFd;
    exports.fromBuffer = fromBuffer;
    exports.fromRandomAccessReader = fromRandomAccessReader;
    exports.openPromise = openPromise;
    exports.fromFdPromise = fromFdPromise;
    exports.fromBufferPromise = fromBufferPromise;
    exports.fromRandomAccessReaderPromise = fromRandomAccessReaderPromise;
    exports.dosDateTimeToDate = dosDateTimeToDate;
    exports.getFileNameLowLevel = getFileNameLowLevel;
    exports.validateFileName = validateFileName;
    exports.parseExtraFields = parseExtraFields;
    exports.ZipFile = ZipFile;
    exports.Entry = Entry;
    exports.LocalFileHeader = LocalFileHeader;
    exports.RandomAccessReader = RandomAccessReader;
    function openPromise(path, options2) {
      return new Promise((resolve2, reject) => {
        open3(path, { ...options2, lazyEntries: true }, function(err, zipfile) {
          if (err) return reject(err);
          resolve2(zipfile);
        });
      });
    }
    function fromFdPromise(fd, options2) {
      return new Promise((resolve2, reject) => {
        fromFd(fd, { ...options2, lazyEntries: true }, function(err, zipfile) {
          if (err) return reject(err);
          resolve2(zipfile);
        });
      });
    }
    function fromBufferPromise(buffer, options2) {
      return new Promise((resolve2, reject) => {
        fromBuffer(buffer, { ...options2, lazyEntries: true }, function(err, zipfile) {
          if (err) return reject(err);
          resolve2(zipfile);
        });
      });
    }
    function fromRandomAccessReaderPromise(reader, totalSize, options2) {
      return new Promise((resolve2, reject) => {
        fromRandomAccessReader(reader, totalSize, { ...options2, lazyEntries: true }, function(err, zipfile) {
          if (err) return reject(err);
          resolve2(zipfile);
        });
      });
    }
    function open3(path, options2, callback) {
      if (typeof options2 === "function") {
        callback = options2;
        options2 = null;
      }
      if (options2 == null) options2 = {};
      if (options2.autoClose == null) options2.autoClose = true;
      if (options2.lazyEntries == null) options2.lazyEntries = false;
      if (options2.decodeStrings == null) options2.decodeStrings = true;
      if (options2.validateEntrySizes == null) options2.validateEntrySizes = true;
      if (options2.strictFileNames == null) options2.strictFileNames = false;
      if (callback == null) callback = defaultCallback;
      fs.open(path, "r", function(err, fd) {
        if (err) return callback(err);
        fromFd(fd, options2, function(err2, zipfile) {
          if (err2) fs.close(fd, defaultCallback);
          callback(err2, zipfile);
        });
      });
    }
    function fromFd(fd, options2, callback) {
      if (typeof options2 === "function") {
        callback = options2;
        options2 = null;
      }
      if (options2 == null) options2 = {};
      if (options2.autoClose == null) options2.autoClose = false;
      if (options2.lazyEntries == null) options2.lazyEntries = false;
      if (options2.decodeStrings == null) options2.decodeStrings = true;
      if (options2.validateEntrySizes == null) options2.validateEntrySizes = true;
      if (options2.strictFileNames == null) options2.strictFileNames = false;
      if (callback == null) callback = defaultCallback;
      fs.fstat(fd, function(err, stats) {
        if (err) return callback(err);
        var reader = new fd_slicer.FdSlicer(fd);
        fromRandomAccessReader(reader, stats.size, options2, callback);
      });
    }
    function fromBuffer(buffer, options2, callback) {
      if (typeof options2 === "function") {
        callback = options2;
        options2 = null;
      }
      if (options2 == null) options2 = {};
      options2.autoClose = false;
      if (options2.lazyEntries == null) options2.lazyEntries = false;
      if (options2.decodeStrings == null) options2.decodeStrings = true;
      if (options2.validateEntrySizes == null) options2.validateEntrySizes = true;
      if (options2.strictFileNames == null) options2.strictFileNames = false;
      var reader = new fd_slicer.BufferSlicer(buffer);
      fromRandomAccessReader(reader, buffer.length, options2, callback);
    }
    function fromRandomAccessReader(reader, totalSize, options2, callback) {
      if (typeof options2 === "function") {
        callback = options2;
        options2 = null;
      }
      if (options2 == null) options2 = {};
      if (options2.autoClose == null) options2.autoClose = true;
      if (options2.lazyEntries == null) options2.lazyEntries = false;
      if (options2.decodeStrings == null) options2.decodeStrings = true;
      var decodeStrings = !!options2.decodeStrings;
      if (options2.validateEntrySizes == null) options2.validateEntrySizes = true;
      if (options2.strictFileNames == null) options2.strictFileNames = false;
      if (callback == null) callback = defaultCallback;
      if (typeof totalSize !== "number") throw new Error("expected totalSize parameter to be a number");
      if (totalSize > Number.MAX_SAFE_INTEGER) {
        throw new Error("zip file too large. only file sizes up to 2^52 are supported due to JavaScript's Number type being an IEEE 754 double.");
      }
      reader.ref();
      var eocdrWithoutCommentSize = 22;
      var zip64EocdlSize = 20;
      var maxCommentSize = 65535;
      var bufferSize = Math.min(zip64EocdlSize + eocdrWithoutCommentSize + maxCommentSize, totalSize);
      var buffer = newBuffer(bufferSize);
      var bufferReadStart = totalSize - buffer.length;
      readAndAssertNoEof(reader, buffer, 0, bufferSize, bufferReadStart, function(err) {
        if (err) return callback(err);
        for (var i = bufferSize - eocdrWithoutCommentSize; i >= 0; i -= 1) {
          if (buffer.readUInt32LE(i) !== 101010256) continue;
          var eocdrBuffer = buffer.subarray(i);
          var diskNumber = eocdrBuffer.readUInt16LE(4);
          var entryCount = eocdrBuffer.readUInt16LE(10);
          var centralDirectoryOffset = eocdrBuffer.readUInt32LE(16);
          var commentLength = eocdrBuffer.readUInt16LE(20);
          var expectedCommentLength = eocdrBuffer.length - eocdrWithoutCommentSize;
          if (commentLength !== expectedCommentLength) {
            return callback(new Error("Invalid comment length. Expected: " + expectedCommentLength + ". Found: " + commentLength + ". Are there extra bytes at the end of the file? Or is the end of central dir signature `PK\u263A\u263B` in the comment?"));
          }
          var comment = decodeStrings ? decodeBuffer(eocdrBuffer.subarray(22), false) : eocdrBuffer.subarray(22);
          if (i - zip64EocdlSize >= 0 && buffer.readUInt32LE(i - zip64EocdlSize) === 117853008) {
            var zip64EocdlBuffer = buffer.subarray(i - zip64EocdlSize, i - zip64EocdlSize + zip64EocdlSize);
            var zip64EocdrOffset = readUInt64LE(zip64EocdlBuffer, 8);
            var zip64EocdrBuffer = newBuffer(56);
            return readAndAssertNoEof(reader, zip64EocdrBuffer, 0, zip64EocdrBuffer.length, zip64EocdrOffset, function(err2) {
              if (err2) return callback(err2);
              if (zip64EocdrBuffer.readUInt32LE(0) !== 101075792) {
                return callback(new Error("invalid zip64 end of central directory record signature"));
              }
              diskNumber = zip64EocdrBuffer.readUInt32LE(16);
              if (diskNumber !== 0) {
                return callback(new Error("multi-disk zip files are not supported: found disk number: " + diskNumber));
              }
              entryCount = readUInt64LE(zip64EocdrBuffer, 32);
              centralDirectoryOffset = readUInt64LE(zip64EocdrBuffer, 48);
              return callback(null, new ZipFile(reader, centralDirectoryOffset, totalSize, entryCount, comment, options2.autoClose, options2.lazyEntries, decodeStrings, options2.validateEntrySizes, options2.strictFileNames));
            });
          }
          if (diskNumber !== 0) {
            return callback(new Error("multi-disk zip files are not supported: found disk number: " + diskNumber));
          }
          return callback(null, new ZipFile(reader, centralDirectoryOffset, totalSize, entryCount, comment, options2.autoClose, options2.lazyEntries, decodeStrings, options2.validateEntrySizes, options2.strictFileNames));
        }
        callback(new Error("End of central directory record signature not found. Either not a zip file, or file is truncated."));
      });
    }
    util.inherits(ZipFile, EventEmitter);
    function ZipFile(reader, centralDirectoryOffset, fileSize, entryCount, comment, autoClose, lazyEntries, decodeStrings, validateEntrySizes, strictFileNames) {
      var self = this;
      EventEmitter.call(self);
      self.reader = reader;
      self.reader.on("error", function(err) {
        emitError(self, err);
      });
      self.reader.once("close", function() {
        self.emit("close");
      });
      self.readEntryCursor = centralDirectoryOffset;
      self.fileSize = fileSize;
      self.entryCount = entryCount;
      self.comment = comment;
      self.entriesRead = 0;
      self.autoClose = !!autoClose;
      self.lazyEntries = !!lazyEntries;
      self.decodeStrings = !!decodeStrings;
      self.validateEntrySizes = !!validateEntrySizes;
      self.strictFileNames = !!strictFileNames;
      self.isOpen = true;
      self.emittedError = false;
      self.hasEachEntryBeenCalled = false;
      if (!self.lazyEntries) self._readEntry();
    }
    ZipFile.prototype.close = function() {
      if (!this.isOpen) return;
      this.isOpen = false;
      this.reader.unref();
    };
    function emitErrorAndAutoClose(self, err) {
      if (self.autoClose) self.close();
      emitError(self, err);
    }
    function emitError(self, err) {
      if (self.emittedError) return;
      self.emittedError = true;
      self.emit("error", err);
    }
    ZipFile.prototype.readEntry = function() {
      if (!this.lazyEntries) throw new Error("readEntry() called without lazyEntries:true");
      this._readEntry();
    };
    ZipFile.prototype._readEntry = function() {
      var self = this;
      if (self.entryCount === self.entriesRead) {
        setImmediate(function() {
          if (self.autoClose) self.close();
          if (self.emittedError) return;
          self.emit("end");
        });
        return;
      }
      if (self.emittedError) return;
      var buffer = newBuffer(46);
      readAndAssertNoEof(self.reader, buffer, 0, buffer.length, self.readEntryCursor, function(err) {
        if (err) return emitErrorAndAutoClose(self, err);
        if (self.emittedError) return;
        var entry2 = new Entry();
        var signature = buffer.readUInt32LE(0);
        if (signature !== 33639248) return emitErrorAndAutoClose(self, new Error("invalid central directory file header signature: 0x" + signature.toString(16)));
        entry2.versionMadeBy = buffer.readUInt16LE(4);
        entry2.versionNeededToExtract = buffer.readUInt16LE(6);
        entry2.generalPurposeBitFlag = buffer.readUInt16LE(8);
        entry2.compressionMethod = buffer.readUInt16LE(10);
        entry2.lastModFileTime = buffer.readUInt16LE(12);
        entry2.lastModFileDate = buffer.readUInt16LE(14);
        entry2.crc32 = buffer.readUInt32LE(16);
        entry2.compressedSize = buffer.readUInt32LE(20);
        entry2.uncompressedSize = buffer.readUInt32LE(24);
        entry2.fileNameLength = buffer.readUInt16LE(28);
        entry2.extraFieldLength = buffer.readUInt16LE(30);
        entry2.fileCommentLength = buffer.readUInt16LE(32);
        entry2.internalFileAttributes = buffer.readUInt16LE(36);
        entry2.externalFileAttributes = buffer.readUInt32LE(38);
        entry2.relativeOffsetOfLocalHeader = buffer.readUInt32LE(42);
        if (entry2.generalPurposeBitFlag & 64) return emitErrorAndAutoClose(self, new Error("strong encryption is not supported"));
        self.readEntryCursor += 46;
        buffer = newBuffer(entry2.fileNameLength + entry2.extraFieldLength + entry2.fileCommentLength);
        readAndAssertNoEof(self.reader, buffer, 0, buffer.length, self.readEntryCursor, function(err2) {
          if (err2) return emitErrorAndAutoClose(self, err2);
          if (self.emittedError) return;
          entry2.fileNameRaw = buffer.subarray(0, entry2.fileNameLength);
          var fileCommentStart = entry2.fileNameLength + entry2.extraFieldLength;
          entry2.extraFieldRaw = buffer.subarray(entry2.fileNameLength, fileCommentStart);
          entry2.fileCommentRaw = buffer.subarray(fileCommentStart, fileCommentStart + entry2.fileCommentLength);
          try {
            entry2.extraFields = parseExtraFields(entry2.extraFieldRaw);
          } catch (err3) {
            return emitErrorAndAutoClose(self, err3);
          }
          if (self.decodeStrings) {
            var isUtf82 = (entry2.generalPurposeBitFlag & 2048) !== 0;
            entry2.fileComment = decodeBuffer(entry2.fileCommentRaw, isUtf82);
            entry2.fileName = getFileNameLowLevel(entry2.generalPurposeBitFlag, entry2.fileNameRaw, entry2.extraFields, self.strictFileNames);
            var errorMessage = validateFileName(entry2.fileName);
            if (errorMessage != null) return emitErrorAndAutoClose(self, new Error(errorMessage));
          } else {
            entry2.fileComment = entry2.fileCommentRaw;
            entry2.fileName = entry2.fileNameRaw;
          }
          entry2.comment = entry2.fileComment;
          self.readEntryCursor += buffer.length;
          self.entriesRead += 1;
          for (var i = 0; i < entry2.extraFields.length; i++) {
            var extraField = entry2.extraFields[i];
            if (extraField.id !== 1) continue;
            var zip64EiefBuffer = extraField.data;
            var index = 0;
            if (entry2.uncompressedSize === 4294967295) {
              if (index + 8 > zip64EiefBuffer.length) {
                return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include uncompressed size"));
              }
              entry2.uncompressedSize = readUInt64LE(zip64EiefBuffer, index);
              index += 8;
            }
            if (entry2.compressedSize === 4294967295) {
              if (index + 8 > zip64EiefBuffer.length) {
                return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include compressed size"));
              }
              entry2.compressedSize = readUInt64LE(zip64EiefBuffer, index);
              index += 8;
            }
            if (entry2.relativeOffsetOfLocalHeader === 4294967295) {
              if (index + 8 > zip64EiefBuffer.length) {
                return emitErrorAndAutoClose(self, new Error("zip64 extended information extra field does not include relative header offset"));
              }
              entry2.relativeOffsetOfLocalHeader = readUInt64LE(zip64EiefBuffer, index);
              index += 8;
            }
            break;
          }
          if (self.validateEntrySizes && entry2.compressionMethod === 0) {
            var expectedCompressedSize = entry2.uncompressedSize;
            if (entry2.isEncrypted()) {
              expectedCompressedSize += 12;
            }
            if (entry2.compressedSize !== expectedCompressedSize) {
              var msg = "compressed/uncompressed size mismatch for stored file: " + entry2.compressedSize + " != " + entry2.uncompressedSize;
              return emitErrorAndAutoClose(self, new Error(msg));
            }
          }
          self.emit("entry", entry2);
          if (!self.lazyEntries) self._readEntry();
        });
      });
    };
    ZipFile.prototype.eachEntry = function() {
      const self = this;
      if (!self.lazyEntries) throw new Error("eachEntry() requires lazyEntries: true");
      if (self.hasEachEntryBeenCalled) throw new Error("eachEntry() must only be called once per ZipFile");
      self.hasEachEntryBeenCalled = true;
      let pendingResolveReject = null;
      self.on("entry", onEntry);
      self.on("end", onEnd);
      self.on("error", onError);
      function cleanup() {
        self.removeListener("entry", onEntry);
        self.removeListener("end", onEnd);
        self.removeListener("error", onError);
        if (self.autoClose) self.close();
      }
      function onEntry(entry2) {
        let { resolve: resolve2 } = pendingResolveReject;
        pendingResolveReject = null;
        resolve2({ value: entry2 });
      }
      function onEnd() {
        let { resolve: resolve2 } = pendingResolveReject;
        pendingResolveReject = null;
        cleanup();
        resolve2({ done: true });
      }
      function onError(err) {
        let { reject } = pendingResolveReject;
        pendingResolveReject = null;
        cleanup();
        reject(err);
      }
      return {
        [Symbol.asyncIterator]() {
          return this;
        },
        next() {
          const promise = new Promise((resolve2, reject) => {
            if (pendingResolveReject != null) throw new Error("next() called before previous Promise was resolved.");
            pendingResolveReject = { resolve: resolve2, reject };
          });
          self.readEntry();
          return promise;
        },
        return(value2) {
          cleanup();
          return Promise.resolve({ done: true, value: value2 });
        },
        throw(value2) {
          cleanup();
          return Promise.reject(value2);
        }
      };
    };
    ZipFile.prototype.openReadStream = function(entry2, options2, callback) {
      var self = this;
      var relativeStart = 0;
      var relativeEnd = entry2.compressedSize;
      if (callback == null) {
        callback = options2;
        options2 = null;
      }
      if (options2 == null) {
        options2 = {};
      } else {
        if (options2.decodeFileData === false) {
          if (options2.decrypt != null) {
            throw new Error("cannot use options.decrypt when options.decodeFileData === false");
          }
          if (options2.decompress != null) {
            throw new Error("cannot use options.decompress when options.decodeFileData === false");
          }
        } else {
          if (options2.decrypt != null) {
            if (!entry2.isEncrypted()) {
              throw new Error("options.decrypt can only be specified for encrypted entries. See also option decodeFileData.");
            }
            if (options2.decrypt !== false) throw new Error("invalid options.decrypt value: " + options2.decrypt);
            if (entry2.isCompressed()) {
              if (options2.decompress !== false) throw new Error("entry is encrypted and compressed, and options.decompress !== false. See also option decodeFileData.");
            }
          }
          if (options2.decompress != null) {
            if (!entry2.isCompressed()) {
              throw new Error("options.decompress can only be specified for compressed entries. See also option decodeFileData.");
            }
            if (!(options2.decompress === false || options2.decompress === true)) {
              throw new Error("invalid options.decompress value: " + options2.decompress);
            }
            decompress = options2.decompress;
          }
        }
        if (options2.start != null) {
          relativeStart = options2.start;
          if (relativeStart < 0) throw new Error("options.start < 0");
          if (relativeStart > entry2.compressedSize) throw new Error("options.start > entry.compressedSize");
        }
        if (options2.end != null) {
          relativeEnd = options2.end;
          if (relativeEnd < 0) throw new Error("options.end < 0");
          if (relativeEnd > entry2.compressedSize) throw new Error("options.end > entry.compressedSize");
          if (relativeEnd < relativeStart) throw new Error("options.end < options.start");
        }
      }
      var rawMode = options2.decodeFileData === false || // Explicitly requested raw.
      (entry2.compressionMethod === 0 || // Naturally without compression.
      entry2.compressionMethod === 8 && options2.decompress === false) && (!entry2.isEncrypted() || // Naturally without encryption.
      options2.decrypt === false);
      if (options2.start != null || options2.end != null) {
        if (!rawMode) throw new Error("start/end range require options.decodeFileData === false for non-trivial encoded entries.");
      }
      if (!self.isOpen) return callback(new Error("closed"));
      if (entry2.isEncrypted() && !rawMode) {
        if (options2.decrypt !== false) return callback(new Error("entry is encrypted, and options.decodeFileData !== false"));
      }
      var decompress;
      if (rawMode) {
        decompress = false;
      } else if (entry2.compressionMethod === 8) {
        decompress = options2.decodeFileData !== true;
      } else {
        return callback(new Error("unsupported compression method: " + entry2.compressionMethod));
      }
      self.readLocalFileHeader(entry2, { minimal: true }, function(err, localFileHeader) {
        if (err) return callback(err);
        self.openReadStreamLowLevel(
          localFileHeader.fileDataStart,
          entry2.compressedSize,
          relativeStart,
          relativeEnd,
          decompress,
          entry2.uncompressedSize,
          callback
        );
      });
    };
    ZipFile.prototype.openReadStreamLowLevel = function(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize, callback) {
      var self = this;
      var fileDataEnd = fileDataStart + compressedSize;
      var readStream = self.reader.createReadStream({
        start: fileDataStart + relativeStart,
        end: fileDataStart + relativeEnd
      });
      var endpointStream = readStream;
      if (decompress) {
        var destroyed = false;
        var inflateFilter = zlib.createInflateRaw();
        readStream.on("error", function(err) {
          setImmediate(function() {
            if (!destroyed) inflateFilter.emit("error", err);
          });
        });
        readStream.pipe(inflateFilter);
        if (self.validateEntrySizes) {
          endpointStream = new AssertByteCountStream(uncompressedSize);
          inflateFilter.on("error", function(err) {
            setImmediate(function() {
              if (!destroyed) endpointStream.emit("error", err);
            });
          });
          inflateFilter.pipe(endpointStream);
        } else {
          endpointStream = inflateFilter;
        }
        installDestroyFn(endpointStream, function() {
          destroyed = true;
          if (inflateFilter !== endpointStream) inflateFilter.unpipe(endpointStream);
          readStream.unpipe(inflateFilter);
          readStream.destroy();
        });
      }
      callback(null, endpointStream);
    };
    ZipFile.prototype.readLocalFileHeader = function(entry2, options2, callback) {
      var self = this;
      if (callback == null) {
        callback = options2;
        options2 = null;
      }
      if (options2 == null) options2 = {};
      self.reader.ref();
      var buffer = newBuffer(30);
      readAndAssertNoEof(self.reader, buffer, 0, buffer.length, entry2.relativeOffsetOfLocalHeader, function(err) {
        try {
          if (err) return callback(err);
          var signature = buffer.readUInt32LE(0);
          if (signature !== 67324752) {
            return callback(new Error("invalid local file header signature: 0x" + signature.toString(16)));
          }
          var fileNameLength = buffer.readUInt16LE(26);
          var extraFieldLength = buffer.readUInt16LE(28);
          var fileDataStart = entry2.relativeOffsetOfLocalHeader + 30 + fileNameLength + extraFieldLength;
          if (fileDataStart + entry2.compressedSize > self.fileSize) {
            return callback(new Error("file data overflows file bounds: " + fileDataStart + " + " + entry2.compressedSize + " > " + self.fileSize));
          }
          if (options2.minimal) {
            return callback(null, { fileDataStart });
          }
          var localFileHeader = new LocalFileHeader();
          localFileHeader.fileDataStart = fileDataStart;
          localFileHeader.versionNeededToExtract = buffer.readUInt16LE(4);
          localFileHeader.generalPurposeBitFlag = buffer.readUInt16LE(6);
          localFileHeader.compressionMethod = buffer.readUInt16LE(8);
          localFileHeader.lastModFileTime = buffer.readUInt16LE(10);
          localFileHeader.lastModFileDate = buffer.readUInt16LE(12);
          localFileHeader.crc32 = buffer.readUInt32LE(14);
          localFileHeader.compressedSize = buffer.readUInt32LE(18);
          localFileHeader.uncompressedSize = buffer.readUInt32LE(22);
          localFileHeader.fileNameLength = fileNameLength;
          localFileHeader.extraFieldLength = extraFieldLength;
          buffer = newBuffer(fileNameLength + extraFieldLength);
          self.reader.ref();
          readAndAssertNoEof(self.reader, buffer, 0, buffer.length, entry2.relativeOffsetOfLocalHeader + 30, function(err2) {
            try {
              if (err2) return callback(err2);
              localFileHeader.fileName = buffer.subarray(0, fileNameLength);
              localFileHeader.extraField = buffer.subarray(fileNameLength);
              return callback(null, localFileHeader);
            } finally {
              self.reader.unref();
            }
          });
        } finally {
          self.reader.unref();
        }
      });
    };
    ZipFile.prototype.openReadStreamPromise = function(entry2, options2) {
      return new Promise((resolve2, reject) => {
        this.openReadStream(entry2, options2, function(err, readStream) {
          if (err) return reject(err);
          resolve2(readStream);
        });
      });
    };
    ZipFile.prototype.openReadStreamLowLevelPromise = function(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize) {
      return new Promise((resolve2, reject) => {
        this.openReadStream(fileDataStart, compressedSize, relativeStart, relativeEnd, decompress, uncompressedSize, function(err, readStream) {
          if (err) return reject(err);
          resolve2(readStream);
        });
      });
    };
    ZipFile.prototype.readLocalFileHeaderPromise = function(entry2, options2) {
      return new Promise((resolve2, reject) => {
        this.readLocalFileHeader(entry2, options2, function(err, localFileHeader) {
          if (err) return reject(err);
          resolve2(localFileHeader);
        });
      });
    };
    function Entry() {
    }
    Entry.prototype.getLastModDate = function(options2) {
      if (options2 == null) options2 = {};
      if (!options2.forceDosFormat) {
        for (var i = 0; i < this.extraFields.length; i++) {
          var extraField = this.extraFields[i];
          if (extraField.id === 21589) {
            var data = extraField.data;
            if (data.length < 5) continue;
            var flags = data[0];
            var HAS_MTIME = 1;
            if (!(flags & HAS_MTIME)) continue;
            var posixTimestamp = data.readInt32LE(1);
            return new Date(posixTimestamp * 1e3);
          } else if (extraField.id === 10) {
            var data = extraField.data;
            if (data.length !== 32) continue;
            if (data.readUInt16LE(4) !== 1) continue;
            if (data.readUInt16LE(6) !== 24) continue;
            var hundredNanoSecondsSince1601 = data.readUInt32LE(8) + 4294967296 * data.readInt32LE(12);
            var millisecondsSince1970 = hundredNanoSecondsSince1601 / 1e4 - 116444736e5;
            return new Date(millisecondsSince1970);
          }
        }
      }
      return dosDateTimeToDate(this.lastModFileDate, this.lastModFileTime, options2.timezone);
    };
    Entry.prototype.canDecodeFileData = function() {
      return !this.isEncrypted() && (this.compressionMethod === 0 || this.compressionMethod === 8);
    };
    Entry.prototype.isEncrypted = function() {
      return (this.generalPurposeBitFlag & 1) !== 0;
    };
    Entry.prototype.isCompressed = function() {
      return this.compressionMethod === 8;
    };
    function LocalFileHeader() {
    }
    function dosDateTimeToDate(date3, time2, timezone) {
      var day = date3 & 31;
      var month = (date3 >> 5 & 15) - 1;
      var year = (date3 >> 9 & 127) + 1980;
      var millisecond = 0;
      var second = (time2 & 31) * 2;
      var minute = time2 >> 5 & 63;
      var hour = time2 >> 11 & 31;
      if (timezone == null || timezone === "local") {
        return new Date(year, month, day, hour, minute, second, millisecond);
      } else if (timezone === "UTC") {
        return new Date(Date.UTC(year, month, day, hour, minute, second, millisecond));
      } else {
        throw new Error("unrecognized options.timezone: " + options.timezone);
      }
    }
    function getFileNameLowLevel(generalPurposeBitFlag, fileNameBuffer, extraFields, strictFileNames) {
      var fileName = null;
      for (var i = 0; i < extraFields.length; i++) {
        var extraField = extraFields[i];
        if (extraField.id === 28789) {
          if (extraField.data.length < 6) {
            continue;
          }
          if (extraField.data.readUInt8(0) !== 1) {
            continue;
          }
          var oldNameCrc32 = extraField.data.readUInt32LE(1);
          if (crc324(fileNameBuffer) !== oldNameCrc32) {
            continue;
          }
          fileName = decodeBuffer(extraField.data.subarray(5), true);
          break;
        }
      }
      if (fileName == null) {
        var isUtf82 = (generalPurposeBitFlag & 2048) !== 0;
        fileName = decodeBuffer(fileNameBuffer, isUtf82);
      }
      if (!strictFileNames) {
        fileName = fileName.replace(/\\/g, "/");
      }
      return fileName;
    }
    function validateFileName(fileName) {
      if (fileName.indexOf("\\") !== -1) {
        return "invalid characters in fileName: " + fileName;
      }
      if (/^[a-zA-Z]:/.test(fileName) || /^\//.test(fileName)) {
        return "absolute path: " + fileName;
      }
      if (fileName.split("/").indexOf("..") !== -1) {
        return "invalid relative path: " + fileName;
      }
      return null;
    }
    function parseExtraFields(extraFieldBuffer) {
      var extraFields = [];
      var i = 0;
      while (i < extraFieldBuffer.length - 3) {
        var headerId = extraFieldBuffer.readUInt16LE(i + 0);
        var dataSize = extraFieldBuffer.readUInt16LE(i + 2);
        var dataStart = i + 4;
        var dataEnd = dataStart + dataSize;
        if (dataEnd > extraFieldBuffer.length) throw new Error("extra field length exceeds extra field buffer size");
        var dataBuffer = extraFieldBuffer.subarray(dataStart, dataEnd);
        extraFields.push({
          id: headerId,
          data: dataBuffer
        });
        i = dataEnd;
      }
      return extraFields;
    }
    function readAndAssertNoEof(reader, buffer, offset, length, position2, callback) {
      if (length === 0) {
        return setImmediate(function() {
          callback(null, newBuffer(0));
        });
      }
      reader.read(buffer, offset, length, position2, function(err, bytesRead) {
        if (err) return callback(err);
        if (bytesRead < length) {
          return callback(new Error("unexpected EOF"));
        }
        callback();
      });
    }
    util.inherits(AssertByteCountStream, Transform);
    function AssertByteCountStream(byteCount) {
      Transform.call(this);
      this.actualByteCount = 0;
      this.expectedByteCount = byteCount;
    }
    AssertByteCountStream.prototype._transform = function(chunk2, encoding, cb) {
      this.actualByteCount += chunk2.length;
      if (this.actualByteCount > this.expectedByteCount) {
        var msg = "too many bytes in the stream. expected " + this.expectedByteCount + ". got at least " + this.actualByteCount;
        return cb(new Error(msg));
      }
      cb(null, chunk2);
    };
    AssertByteCountStream.prototype._flush = function(cb) {
      if (this.actualByteCount < this.expectedByteCount) {
        var msg = "not enough bytes in the stream. expected " + this.expectedByteCount + ". got only " + this.actualByteCount;
        return cb(new Error(msg));
      }
      cb();
    };
    util.inherits(RandomAccessReader, EventEmitter);
    function RandomAccessReader() {
      EventEmitter.call(this);
      this.refCount = 0;
    }
    RandomAccessReader.prototype.ref = function() {
      this.refCount += 1;
    };
    RandomAccessReader.prototype.unref = function() {
      var self = this;
      self.refCount -= 1;
      if (self.refCount > 0) return;
      if (self.refCount < 0) throw new Error("invalid unref");
      self.close(onCloseDone);
      function onCloseDone(err) {
        if (err) return self.emit("error", err);
        self.emit("close");
      }
    };
    RandomAccessReader.prototype.createReadStream = function(options2) {
      if (options2 == null) options2 = {};
      var start2 = options2.start;
      var end = options2.end;
      if (start2 === end) {
        var emptyStream = new PassThrough();
        setImmediate(function() {
          emptyStream.end();
        });
        return emptyStream;
      }
      var stream = this._readStreamForRange(start2, end);
      var destroyed = false;
      var refUnrefFilter = new RefUnrefFilter(this);
      stream.on("error", function(err) {
        setImmediate(function() {
          if (!destroyed) refUnrefFilter.emit("error", err);
        });
      });
      installDestroyFn(refUnrefFilter, function() {
        stream.unpipe(refUnrefFilter);
        refUnrefFilter.unref();
        stream.destroy();
      });
      var byteCounter = new AssertByteCountStream(end - start2);
      refUnrefFilter.on("error", function(err) {
        setImmediate(function() {
          if (!destroyed) byteCounter.emit("error", err);
        });
      });
      installDestroyFn(byteCounter, function() {
        destroyed = true;
        refUnrefFilter.unpipe(byteCounter);
        refUnrefFilter.destroy();
      });
      return stream.pipe(refUnrefFilter).pipe(byteCounter);
    };
    RandomAccessReader.prototype._readStreamForRange = function(start2, end) {
      throw new Error("not implemented");
    };
    RandomAccessReader.prototype.read = function(buffer, offset, length, position2, callback) {
      var readStream = this.createReadStream({ start: position2, end: position2 + length });
      var writeStream = new Writable();
      var written = 0;
      writeStream._write = function(chunk2, encoding, cb) {
        chunk2.copy(buffer, offset + written, 0, chunk2.length);
        written += chunk2.length;
        cb();
      };
      writeStream.on("finish", callback);
      readStream.on("error", function(error2) {
        callback(error2);
      });
      readStream.pipe(writeStream);
    };
    RandomAccessReader.prototype.close = function(callback) {
      setImmediate(callback);
    };
    util.inherits(RefUnrefFilter, PassThrough);
    function RefUnrefFilter(context) {
      PassThrough.call(this);
      this.context = context;
      this.context.ref();
      this.unreffedYet = false;
    }
    RefUnrefFilter.prototype._flush = function(cb) {
      this.unref();
      cb();
    };
    RefUnrefFilter.prototype.unref = function(cb) {
      if (this.unreffedYet) return;
      this.unreffedYet = true;
      this.context.unref();
    };
    var cp437 = "\0\u263A\u263B\u2665\u2666\u2663\u2660\u2022\u25D8\u25CB\u25D9\u2642\u2640\u266A\u266B\u263C\u25BA\u25C4\u2195\u203C\xB6\xA7\u25AC\u21A8\u2191\u2193\u2192\u2190\u221F\u2194\u25B2\u25BC !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\u2302\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xA2\xA3\xA5\u20A7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\u2310\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\u255B\u2510\u2514\u2534\u252C\u251C\u2500\u253C\u255E\u255F\u255A\u2554\u2569\u2566\u2560\u2550\u256C\u2567\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256B\u256A\u2518\u250C\u2588\u2584\u258C\u2590\u2580\u03B1\xDF\u0393\u03C0\u03A3\u03C3\xB5\u03C4\u03A6\u0398\u03A9\u03B4\u221E\u03C6\u03B5\u2229\u2261\xB1\u2265\u2264\u2320\u2321\xF7\u2248\xB0\u2219\xB7\u221A\u207F\xB2\u25A0\xA0";
    function decodeBuffer(buffer, isUtf82) {
      if (isUtf82) {
        return buffer.toString("utf8");
      } else {
        var result = "";
        for (var i = 0; i < buffer.length; i++) {
          result += cp437[buffer[i]];
        }
        return result;
      }
    }
    function readUInt64LE(buffer, offset) {
      var lower32 = buffer.readUInt32LE(offset);
      var upper32 = buffer.readUInt32LE(offset + 4);
      return upper32 * 4294967296 + lower32;
    }
    var newBuffer;
    if (typeof Buffer.allocUnsafe === "function") {
      newBuffer = function(len) {
        return Buffer.allocUnsafe(len);
      };
    } else {
      newBuffer = function(len) {
        return new Buffer(len);
      };
    }
    function installDestroyFn(stream, fn) {
      if (typeof stream.destroy === "function") {
        stream._destroy = function(err, cb) {
          fn();
          if (cb != null) cb(err);
        };
      } else {
        stream.destroy = fn;
      }
    }
    function defaultCallback(err) {
      if (err) throw err;
    }
  }
});

// src/io/zip.ts
async function* entriesOf(zip) {
  const { size: zipSize } = statSync(zip);
  const bytes = new BlockFile(zip);
  try {
    const file = await import_yauzl.default.fromRandomAccessReaderPromise(new BoundedReader(bytes, zipSize), zipSize, {
      autoClose: false
    });
    if (file.entryCount > LIMITS.zipEntries) {
      throw new Error(`it has more than the limit of ${formatCount(LIMITS.zipEntries)} entries`);
    }
    for await (const entry2 of file.eachEntry()) {
      const { fileName: name, uncompressedSize: size, compressedSize: packedSize, crc32: checksum } = entry2;
      if (name.endsWith("/")) continue;
      if (!entry2.canDecodeFileData()) throw new Error(`${name} is encrypted, or packed by another method than deflate`);
      const { fileDataStart: start2 } = await file.readLocalFileHeaderPromise(entry2, { minimal: true });
      yield { zip, name, size, start: start2, packedSize, isDeflated: entry2.compressionMethod === DEFLATED, checksum };
    }
  } finally {
    bytes.close();
  }
}
async function listZip(path) {
  const entries = /* @__PURE__ */ new Map();
  try {
    for await (const entry2 of entriesOf(path)) {
      if (entries.has(entry2.name)) throw new Error(`it holds ${entry2.name} twice`);
      entries.set(entry2.name, entry2);
    }
  } catch (error2) {
    const isCut = /end of central directory/i.test(messageOf(error2));
    throw isCut ? new Error("it is cut short, or is no zip file") : error2;
  }
  return entries;
}
function bytesOf2({ zip, start: start2, packedSize, isDeflated }) {
  if (packedSize === 0) return [];
  const packed = createReadStream(zip, { start: start2, end: start2 + packedSize - 1, highWaterMark: MIB });
  return isDeflated ? pipeline2(packed, createInflateRaw({ chunkSize: MIB }), () => {
  }) : packed;
}
async function* readZipEntry(entry2, limit) {
  const { name, size } = entry2;
  if (size > limit) throw new Error(`${name} unpacks to ${formatBytes(size)}, past the limit of ${formatBytes(limit)}`);
  let [seen, checksum] = [0, 0];
  try {
    for await (const chunk2 of bytesOf2(entry2)) {
      seen += chunk2.length;
      if (seen > size) break;
      checksum = import_crc_32.default.buf(chunk2, checksum);
      yield chunk2;
    }
  } catch (error2) {
    throw new Error(`${name} is damaged: ${messageOf(error2)}`);
  }
  if (seen !== size) throw new Error(`${name} is damaged: it is not of its stated size`);
  if (checksum >>> 0 !== entry2.checksum) throw new Error(`${name} is damaged: its checksum is wrong`);
}
var import_crc_32, import_yauzl, DEFLATED, BoundedReader;
var init_zip = __esm({
  "src/io/zip.ts"() {
    "use strict";
    init_node_fs();
    init_node_stream();
    init_node_zlib();
    import_crc_32 = __toESM(require_crc32(), 1);
    import_yauzl = __toESM(require_yauzl(), 1);
    init_errors();
    init_limits();
    init_format();
    init_block_file();
    DEFLATED = 8;
    BoundedReader = class extends import_yauzl.default.RandomAccessReader {
      #file;
      #size;
      constructor(file, size) {
        super();
        this.#file = file;
        this.#size = size;
      }
      read(buffer, offset, length, position2, done) {
        const fill = async () => {
          if (position2 + length > this.#size) throw new Error("it is damaged: its index points past its end");
          this.#file.readAll(buffer.subarray(offset, offset + length), position2);
        };
        fill().then(() => done(null), done);
      }
    };
  }
});

// src/compare/numpy/npz.ts
var npz_exports = {};
__export(npz_exports, {
  entryItems: () => entryItems,
  unpackEntries: () => unpackEntries
});
async function unpackEntries(zip, to, progress) {
  const entries = [...(await listZip(zip.path)).values()];
  const limit = LIMITS.unpackedGzipBytes;
  if (sum(entries.map(({ size }) => size)) > Math.max(limit, zip.end)) {
    throw new Unsupported(`it unpacks to more than the limit of ${formatBytes(limit)}`);
  }
  const places = [];
  const target = await open(to, "w");
  try {
    let written = 0;
    for (const entry2 of entries) {
      const { name, size, isDeflated } = entry2;
      const start2 = isDeflated ? written : entry2.start;
      places.push({ name, isUnpacked: isDeflated, start: start2, end: start2 + size });
      if (isDeflated) written += size;
      for await (const block of readZipEntry(entry2, size)) {
        if (isDeflated) await target.writeFile(block);
        progress();
      }
    }
  } finally {
    await target.close();
  }
  return places;
}
function entryItems(name, span, refuse) {
  const path = name.replace(/\.npy$/, "");
  try {
    return path !== name || holdsNpy(span) ? npyItems(span, path) : [{ path, data: byteArray(span) }];
  } catch (error2) {
    if (!(error2 instanceof Unsupported)) throw new Error(`in ${name}, ${messageOf(error2)}`);
    const item = {
      path,
      get data() {
        return refuse(new Unsupported(`in ${name}, ${error2.message}. \`ignore\` can leave out ${path}`));
      }
    };
    return [item];
  }
}
var init_npz = __esm({
  "src/compare/numpy/npz.ts"() {
    "use strict";
    init_promises();
    init_collections();
    init_errors();
    init_zip();
    init_limits();
    init_format();
    init_unsupported();
    init_npy();
  }
});

// src/compare/numpy/compare.ts
var compare_exports8 = {};
__export(compare_exports8, {
  compareNumpy: () => compareNumpy
});
var compareNumpy;
var init_compare9 = __esm({
  "src/compare/numpy/compare.ts"() {
    "use strict";
    init_promises();
    init_node_path();
    init_block_file();
    init_compare3();
    init_tree2();
    init_signatures();
    init_unsupported();
    init_npy();
    compareNumpy = orSameBytes(async ({ baseline, actual }, options2, recorder, _types, scratch2) => {
      const files = [];
      const folders = [];
      const opened = (path) => {
        const file = new BlockFile(path);
        files.push(file);
        return file;
      };
      const itemsOf2 = async (path, refuse) => {
        const whole = { path, file: opened(path), start: 0, end: (await stat(path)).size };
        if (!isZip(whole.file.read(Buffer.alloc(4), 0))) return npyItems(whole, "array");
        const { entryItems: entryItems2, unpackEntries: unpackEntries2 } = await Promise.resolve().then(() => (init_npz(), npz_exports));
        await mkdir(scratch2, { recursive: true, mode: 448 });
        const folder = await mkdtemp(join(scratch2, "npz-"));
        folders.push(folder);
        const places = await unpackEntries2(whole, join(folder, "unpacked"), recorder.progress);
        const unpacked = opened(join(folder, "unpacked"));
        return places.flatMap(
          ({ name, isUnpacked, start: start2, end }) => entryItems2(name, { file: isUnpacked ? unpacked : whole.file, start: start2, end }, refuse)
        );
      };
      const read = async ({ path, name }) => {
        const refuse = (error2) => {
          throw unreadable(name, "a NumPy file", error2);
        };
        return treeOf(name, await itemsOf2(path, refuse).catch(refuse));
      };
      try {
        compareArrays(await read(baseline), await read(actual), options2, recorder);
      } finally {
        for (const file of files) file.close();
        for (const folder of folders) await rm(folder, { recursive: true, force: true });
      }
    });
  }
});

// src/compare/image/chunks.ts
function* chunksOf2(file) {
  for (let at = PNG_SIGNATURE.length, type = ""; type !== "IEND"; ) {
    const head = bytesAt2(file, at, 8);
    const length = head.readUInt32BE();
    type = head.toString("latin1", 4);
    if (!/^[a-z]{4}$/i.test(type)) throw new Error(`it is damaged at byte ${at}`);
    yield { type, start: at + 8, length };
    at += length + 12;
  }
}
function* piecesOf(file, { start: start2, length }) {
  for (let at = 0; at < length; at += PIECE_BYTES) yield bytesAt2(file, start2 + at, Math.min(PIECE_BYTES, length - at));
}
function verify(file, chunk2) {
  let checksum = import_crc_322.default.bstr(chunk2.type);
  for (const piece of piecesOf(file, chunk2)) checksum = import_crc_322.default.buf(piece, checksum);
  if (checksum !== bytesAt2(file, chunk2.start + chunk2.length, 4).readInt32BE()) {
    throw new Error(`it is damaged: the checksum of its ${chunk2.type} chunk is wrong`);
  }
}
function* packedRows({ file }) {
  for (const chunk2 of chunksOf2(file)) if (chunk2.type === "IDAT") yield* piecesOf(file, chunk2);
}
function readPng(file) {
  if (!isPng(file.read(Buffer.alloc(8), 0))) throw new Error("it does not start as one");
  const kept = /* @__PURE__ */ new Map();
  for (const chunk2 of chunksOf2(file)) {
    const { type, start: start2, length } = chunk2;
    verify(file, chunk2);
    if (type === "acTL") throw new Unsupported("it is animated");
    if (["IHDR", "PLTE", "tRNS"].includes(type)) {
      if (length > 3 * 256 || kept.has(type)) throw new Error(`its ${type} chunk is damaged`);
      kept.set(type, bytesAt2(file, start2, length));
    } else if (/^(?!IDAT|IEND)[A-Z]/.test(type)) throw new Error(`it needs a chunk of an unknown kind, ${type}`);
  }
  const header = kept.get("IHDR");
  if (header?.length !== 13) throw new Error("its header is damaged");
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth = 0, colourType = 0, compression, filtering, interlacing = 0] = header.subarray(8);
  const { channels = 0, depths = [] } = COLOUR_TYPES[colourType] ?? {};
  if (!width || !height || !depths.includes(depth) || compression || filtering || interlacing > 1) {
    throw new Error("its header is damaged");
  }
  if (Math.max(width, height) > LIMITS.imageSide || width * height > LIMITS.imagePixels) {
    const limit = `${formatCount(LIMITS.imagePixels)} in all and ${formatCount(LIMITS.imageSide)} a side`;
    throw new Unsupported(`its ${width} x ${height} pixels are past the limit of ${limit}`);
  }
  const palette = colourType === INDEXED ? kept.get("PLTE") ?? Buffer.alloc(0) : void 0;
  const transparency = channels % 2 === 1 ? kept.get("tRNS") : void 0;
  if (!palette && transparency && transparency.length !== 2 * channels) throw new Error("its tRNS chunk is damaged");
  return { file, width, height, depth, channels, isInterlaced: interlacing === 1, palette, transparency };
}
var import_crc_322, INDEXED, COLOUR_TYPES, PIECE_BYTES, bytesAt2;
var init_chunks = __esm({
  "src/compare/image/chunks.ts"() {
    "use strict";
    import_crc_322 = __toESM(require_crc32(), 1);
    init_limits();
    init_format();
    init_signatures();
    init_unsupported();
    INDEXED = 3;
    COLOUR_TYPES = {
      0: { channels: 1, depths: [1, 2, 4, 8, 16] },
      2: { channels: 3, depths: [8, 16] },
      [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
      4: { channels: 2, depths: [8, 16] },
      6: { channels: 4, depths: [8, 16] }
    };
    PIECE_BYTES = 256 * KIB;
    bytesAt2 = (file, position2, length) => file.readAll(Buffer.allocUnsafe(length), position2);
  }
});

// src/compare/image/scanlines.ts
function paeth(left, above, corner) {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}
function unfilter(filter, line, previous, stride) {
  if (filter > 4) throw new Error("it is damaged: a row has an unknown filter");
  for (let at = 0; filter > 0 && at < line.length; at++) {
    const left = at < stride ? 0 : line[at - stride] ?? 0;
    const above = previous[at] ?? 0;
    let guess = filter === 1 ? left : filter === 2 ? above : left + above >> 1;
    if (filter === 4) guess = paeth(left, above, at < stride ? 0 : previous[at - stride] ?? 0);
    line[at] = (line[at] ?? 0) + guess;
  }
}
var lineBytes, Scanlines;
var init_scanlines = __esm({
  "src/compare/image/scanlines.ts"() {
    "use strict";
    init_node_stream();
    init_node_zlib();
    init_errors();
    init_limits();
    init_chunks();
    lineBytes = ({ depth, channels }, pixels) => Math.ceil(pixels * depth * channels / 8);
    Scanlines = class {
      #chunks;
      #stream;
      #stride;
      #rest = Buffer.alloc(0);
      #skip;
      /** Each starts with the number of its filter. */
      #line;
      #previous;
      /** The pass has lines of `pixels`, and starts after `skip` unpacked bytes. */
      constructor(png, pixels, skip) {
        const packed = Readable.from(packedRows(png), { objectMode: false });
        this.#stream = pipeline2(packed, createInflate({ chunkSize: 256 * KIB }), () => {
        });
        this.#chunks = this.#stream[Symbol.asyncIterator]();
        this.#stride = lineBytes(png, 1);
        this.#skip = skip;
        this.#line = Buffer.alloc(1 + lineBytes(png, pixels));
        this.#previous = Buffer.alloc(this.#line.length);
      }
      /** Valid until the next call. */
      async next() {
        [this.#line, this.#previous] = [this.#previous, this.#line];
        for (let filled = 0; filled < this.#line.length; ) {
          if (!await this.#hasMore()) throw new Error("it is damaged: it has too few pixels");
          const skipped = Math.min(this.#skip, this.#rest.length);
          const copied = this.#rest.copy(this.#line, filled, skipped);
          this.#skip -= skipped;
          this.#rest = this.#rest.subarray(skipped + copied);
          filled += copied;
        }
        const line = this.#line.subarray(1);
        unfilter(this.#line[0] ?? 0, line, this.#previous.subarray(1), this.#stride);
        return line;
      }
      /** For the last pass. Reading to the end also verifies the checksum. */
      async expectEnd() {
        if (await this.#hasMore()) throw new Error("it is damaged: it has too many pixels");
      }
      close() {
        this.#stream.destroy();
      }
      async #hasMore() {
        if (this.#rest.length > 0) return true;
        const next = await this.#chunks.next().catch((error2) => {
          throw new Error(`it is damaged: ${messageOf(error2)}`);
        });
        if (!next.done) this.#rest = next.value;
        return !next.done;
      }
    };
  }
});

// src/compare/image/pixels.ts
function sampleAt(line, index, depth) {
  if (depth === 8) return line[index] ?? 0;
  if (depth === 16) return (line[2 * index] ?? 0) << 8 | (line[2 * index + 1] ?? 0);
  const bit = index * depth;
  return (line[bit >> 3] ?? 0) >> 8 - depth - (bit & 7) & (1 << depth) - 1;
}
function paintIndexed(png, palette, line, [left, , across], row) {
  for (let at = 4 * left, pixel = 0; at < row.length; at += 4 * across, pixel++) {
    const index = sampleAt(line, pixel, png.depth);
    if (3 * index + 3 > palette.length) throw new Error("it is damaged: a pixel has a colour that the palette lacks");
    for (let channel = 0; channel < 3; channel++) row[at + channel] = (palette[3 * index + channel] ?? 0) * LEVEL;
    row[at + 3] = (png.transparency?.[index] ?? 255) * LEVEL;
  }
}
function paint({ depth, channels, transparency }, line, [left, , across], row) {
  const scale = OPAQUE / (2 ** depth - 1);
  const next = channels < 3 ? 0 : 1;
  const [clearRed, clearGreen, clearBlue] = [0, 2, 4].map((at) => transparency?.readUInt16BE(at * next) ?? -1);
  for (let at = 4 * left, first = 0; at < row.length; at += 4 * across, first += channels) {
    const red = sampleAt(line, first, depth);
    const green = sampleAt(line, first + next, depth);
    const blue = sampleAt(line, first + 2 * next, depth);
    row[at] = red * scale;
    row[at + 1] = green * scale;
    row[at + 2] = blue * scale;
    if (channels % 2 === 0) row[at + 3] = sampleAt(line, first + channels - 1, depth) * scale;
    else row[at + 3] = red === clearRed && green === clearGreen && blue === clearBlue ? 0 : OPAQUE;
  }
}
async function* pixelRows(png) {
  let skip = 0;
  const passes = (png.isInterlaced ? ADAM7 : WHOLE2).flatMap((pass) => {
    const [left, top, across, down] = pass;
    if (left >= png.width || top >= png.height) return [];
    const pixels = Math.ceil((png.width - left) / across);
    const lines = new Scanlines(png, pixels, skip);
    skip += (1 + lineBytes(png, pixels)) * Math.ceil((png.height - top) / down);
    return { pass, top, down, lines };
  });
  try {
    const row = new Uint16Array(4 * png.width);
    for (let y = 0; y < png.height; y++) {
      for (const { pass, top, down, lines } of passes) {
        if (y % down !== top) continue;
        if (png.palette) paintIndexed(png, png.palette, await lines.next(), pass, row);
        else paint(png, await lines.next(), pass, row);
      }
      if (y === png.height - 1) await passes.at(-1)?.lines.expectEnd();
      yield row;
    }
  } finally {
    for (const { lines } of passes) lines.close();
  }
}
var OPAQUE, LEVEL, WHOLE2, ADAM7;
var init_pixels = __esm({
  "src/compare/image/pixels.ts"() {
    "use strict";
    init_scanlines();
    OPAQUE = 65535;
    LEVEL = OPAQUE / 255;
    WHOLE2 = [[0, 0, 1, 1]];
    ADAM7 = [
      [0, 0, 8, 8],
      [4, 0, 8, 8],
      [0, 4, 4, 8],
      [2, 0, 4, 4],
      [0, 2, 2, 4],
      [1, 0, 2, 2],
      [0, 1, 1, 2]
    ];
  }
});

// src/compare/image/picture.ts
function chunk(type, data) {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  data.copy(bytes, 8);
  bytes.writeInt32BE(import_crc_323.default.buf(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}
var import_crc_323, GREYS, WITHIN, BEYOND, PALETTE, DifferencePicture;
var init_picture = __esm({
  "src/compare/image/picture.ts"() {
    "use strict";
    init_node_zlib();
    import_crc_323 = __toESM(require_crc32(), 1);
    init_limits();
    init_signatures();
    init_chunks();
    init_pixels();
    GREYS = 6;
    [WITHIN, BEYOND] = [GREYS, GREYS + 1];
    PALETTE = Buffer.from([
      ...Array.from({ length: 3 * GREYS }, (_, at) => 255 - 18 * Math.floor(at / 3)),
      ...[84, 174, 255],
      ...[207, 34, 46]
    ]);
    DifferencePicture = class {
      /** Pixels along each side of one point. */
      #step;
      #width;
      #height;
      /** As PNG stores them: each line starts with its filter, 0. */
      #lines;
      constructor(width, height) {
        this.#step = Math.ceil(Math.max(width, height) / LIMITS.pictureSide);
        this.#width = Math.ceil(width / this.#step);
        this.#height = Math.ceil(height / this.#step);
        this.#lines = Buffer.alloc((1 + this.#width) * this.#height);
      }
      /** Draws a row of the baseline, as it looks on white. */
      shade(row, y) {
        for (let x = 0; 4 * x < row.length; x++) {
          const light = ((row[4 * x] ?? 0) + (row[4 * x + 1] ?? 0) + (row[4 * x + 2] ?? 0)) / (3 * OPAQUE);
          this.#raise(x, y, Math.round((1 - light) * (row[4 * x + 3] ?? 0) * (GREYS - 1) / OPAQUE));
        }
      }
      mark(x, y, isBeyond) {
        this.#raise(x, y, isBeyond ? BEYOND : WITHIN);
      }
      /** A PNG file. */
      toBase64() {
        const header = Buffer.alloc(13);
        header.writeUInt32BE(this.#width, 0);
        header.writeUInt32BE(this.#height, 4);
        header.set([8, INDEXED], 8);
        const chunks = { IHDR: header, PLTE: PALETTE, IDAT: deflateSync(this.#lines), IEND: Buffer.alloc(0) };
        const parts = Object.entries(chunks).map((named3) => chunk(...named3));
        return Buffer.concat([Buffer.from(PNG_SIGNATURE, "latin1"), ...parts]).toString("base64");
      }
      #raise(x, y, colour) {
        const at = Math.floor(y / this.#step) * (1 + this.#width) + 1 + Math.floor(x / this.#step);
        if (colour > (this.#lines[at] ?? 0)) this.#lines[at] = colour;
      }
    };
  }
});

// src/compare/image/tally.ts
function errorAt(baseline, actual, at) {
  const first = baseline[at + 3] === 0 || actual[at + 3] === 0 ? at + 3 : at;
  let error2 = 0;
  for (let channel = first; channel < at + 4; channel++) {
    error2 = Math.max(error2, Math.abs((baseline[channel] ?? 0) - (actual[channel] ?? 0)));
  }
  return error2;
}
function shareOf(part, whole) {
  const scale = 10 ** (1 - Math.floor(Math.log10(part / whole)));
  return Math.ceil(part * scale / whole) / scale;
}
var inLevels, colourAt, PixelTally;
var init_tally2 = __esm({
  "src/compare/image/tally.ts"() {
    "use strict";
    init_picture();
    init_pixels();
    inLevels = (value2) => Math.ceil(value2 * 1e3 / LEVEL) / 1e3;
    colourAt = (row, at) => `RGBA ${Array.from(row.subarray(at, at + 4), inLevels).join(" ")}`;
    PixelTally = class {
      #pixels;
      #atol;
      #maxDiffering;
      #picture;
      /** How many pixels have each error. */
      #counts = new Uint32Array(OPAQUE + 1);
      #differing = 0;
      #largest = 0;
      #worst;
      constructor(width, height, { atol = 0, max_differing = 0 }) {
        this.#pixels = width * height;
        this.#atol = atol;
        this.#maxDiffering = max_differing;
        this.#picture = new DifferencePicture(width, height);
      }
      addRow(baseline, actual, y) {
        this.#picture.shade(baseline, y);
        for (let at = 0; at < baseline.length; at += 4) {
          const error2 = errorAt(baseline, actual, at);
          if (error2 === 0) continue;
          const isBeyond = error2 / LEVEL > this.#atol;
          this.#picture.mark(at / 4, y, isBeyond);
          this.#counts[error2] = (this.#counts[error2] ?? 0) + 1;
          if (isBeyond) this.#differing++;
          if (error2 <= this.#largest) continue;
          this.#largest = error2;
          const colours = { expected: colourAt(baseline, at), actual: colourAt(actual, at) };
          this.#worst = { position: `worst pixel (x ${at / 4}, y ${y})`, ...colours, diff_type: "value" };
        }
      }
      report(recorder) {
        if (this.#maxDiffering >= 1 || this.#atol >= 255)
          recorder.warn("with this tolerance any image of this size passes");
        if (!this.#worst) return;
        const differing = this.#differing;
        const summary = {
          name: "",
          pixels: this.#pixels,
          differing,
          atol: this.#atol,
          max_differing: this.#maxDiffering,
          largest_error: inLevels(this.#largest)
        };
        if (this.#allows(differing)) {
          recorder.image(summary);
          return;
        }
        recorder.differ(this.#worst, differing);
        const passing = { atol: this.#passingAtol(), max_differing: shareOf(differing, this.#pixels) };
        recorder.image({ ...summary, passing, picture_png: this.#picture.toBase64() });
      }
      #allows(differing) {
        return differing / this.#pixels <= this.#maxDiffering;
      }
      #passingAtol() {
        let beyond = 0;
        const error2 = this.#counts.findLastIndex((count2) => {
          beyond += count2;
          return !this.#allows(beyond);
        });
        return inLevels(error2);
      }
    };
  }
});

// src/compare/image/compare.ts
var compare_exports9 = {};
__export(compare_exports9, {
  compareImages: () => compareImages
});
async function withImage({ path, name }, use) {
  const refuse = (error2) => {
    throw unreadable(name, "a PNG image", error2);
  };
  const file = new BlockFile(path);
  try {
    const png = await Promise.resolve(file).then(readPng).catch(refuse);
    const rows = pixelRows(png);
    const nextRow = async () => (await rows.next().catch(refuse)).value ?? refuse("it has too few rows");
    await use({ width: png.width, height: png.height, nextRow }).finally(() => rows.return());
  } finally {
    file.close();
  }
}
async function comparePixels(baseline, actual, options2, recorder) {
  if (sizeOf(baseline) !== sizeOf(actual)) {
    recorder.differ({ position: "size", expected: sizeOf(baseline), actual: sizeOf(actual), diff_type: "shape" });
    return;
  }
  const tally = new PixelTally(baseline.width, baseline.height, options2);
  for (let y = 0; y < baseline.height; y++) {
    tally.addRow(await baseline.nextRow(), await actual.nextRow(), y);
    recorder.progress();
  }
  tally.report(recorder);
}
var sizeOf, compareImages;
var init_compare10 = __esm({
  "src/compare/image/compare.ts"() {
    "use strict";
    init_block_file();
    init_unsupported();
    init_chunks();
    init_pixels();
    init_tally2();
    sizeOf = ({ width, height }) => `${width} x ${height} pixels`;
    compareImages = orSameBytes(
      (pair, options2, recorder) => withImage(
        pair.baseline,
        (baseline) => withImage(pair.actual, (actual) => comparePixels(baseline, actual, options2, recorder))
      )
    );
  }
});

// src/compare/folder.ts
var folder_exports = {};
__export(folder_exports, {
  compareFolders: () => compareFolders,
  ignoredBy: () => ignoredBy2,
  uncountedBy: () => uncountedBy
});
function ignoredBy2(patterns = []) {
  const matchers = patterns.map(
    (pattern) => (0, import_picomatch2.default)(pattern.replace(/\/$/, ""), { dot: true, basename: !/\/./.test(pattern), nonegate: true })
  );
  return (path) => matchers.some((matches2) => matches2(path));
}
function uncountedBy(patterns = []) {
  return ignoredBy2([...patterns, PLACEHOLDER]);
}
function child({ path, name }, entry2) {
  return { path: join(path, entry2), name: `${name.replace(/\/$/, "")}/${entry2}` };
}
function entriesOf2({ path, name }) {
  try {
    return readdirSync(path).filter((entry2) => entry2 !== PLACEHOLDER);
  } catch (error2) {
    throw new Error(`${name} cannot be read: ${messageOf(error2)}`);
  }
}
function kindOf({ path }) {
  const stats = lstatSync(path);
  if (stats.isSymbolicLink()) return `a link to ${readlinkSync(path)}`;
  return stats.isDirectory() ? "a folder" : "a file";
}
function runBitAdvice({ baseline, actual }) {
  const [wanted, found] = [baseline, actual].map(({ path }) => (lstatSync(path).mode & constants.S_IXUSR) !== 0);
  if (wanted === found || process.platform === "win32") return void 0;
  return wanted ? `it is not executable, but its baseline is. If that is right, run chmod -x on ${baseline.name}` : `it is executable, but its baseline is not. If that is right, run chmod +x on ${baseline.name}`;
}
var import_picomatch2, PLACEHOLDER, compareFolders;
var init_folder = __esm({
  "src/compare/folder.ts"() {
    "use strict";
    init_node_fs();
    init_node_path();
    import_picomatch2 = __toESM(require_picomatch2(), 1);
    init_errors();
    init_compare11();
    PLACEHOLDER = ".gitkeep";
    compareFolders = async (root, { ignore, type: _, ...options2 }, recorder, types, scratch2) => {
      const isIgnored = ignoredBy2(ignore);
      const compareFile = async (pair, path) => {
        const setting = { progress: recorder.progress, types, scratch: scratch2, isInFolder: true };
        recorder.absorb(path, await compareWithin(pair, options2, setting));
        const advice = runBitAdvice(pair);
        if (advice) recorder.advise(`${path}: ${advice}`);
      };
      const counts = (side2, path) => kindOf(side2) !== "a folder" || entriesOf2(side2).some((entry2) => !isIgnored(`${path}/${entry2}`) && counts(child(side2, entry2), `${path}/${entry2}`));
      let [seen, ignored] = [0, 0];
      const walk2 = async (folders, prefix) => {
        const [inBaseline, inActual] = [new Set(entriesOf2(folders.baseline)), new Set(entriesOf2(folders.actual))];
        for (const entry2 of [.../* @__PURE__ */ new Set([...inBaseline, ...inActual])].sort()) {
          const position2 = prefix + entry2;
          if (isIgnored(position2)) {
            ignored++;
            continue;
          }
          recorder.progress();
          const pair = { baseline: child(folders.baseline, entry2), actual: child(folders.actual, entry2) };
          const expected = inBaseline.has(entry2) ? kindOf(pair.baseline) : null;
          const actual = inActual.has(entry2) ? kindOf(pair.actual) : null;
          if ((expected === null || actual === null) && !counts(expected ? pair.baseline : pair.actual, position2)) continue;
          if (expected !== "a folder" || actual !== "a folder") seen++;
          if (expected !== actual)
            recorder.differ({
              position: position2,
              expected,
              actual,
              diff_type: actual === null ? "missing" : expected === null ? "extra" : "kind"
            });
          else if (expected === "a folder") await walk2(pair, `${position2}/`);
          else if (expected === "a file") await compareFile(pair, position2);
        }
      };
      await walk2(root, "");
      if (seen > 0) return;
      if (ignored > 0) throw new Error(`\`ignore\` leaves nothing of ${root.baseline.name} to compare`);
      recorder.warn("neither folder holds a file");
    };
  }
});

// src/compare/formats.ts
var RANGE, TOLERANCE, ARRAYS, FORMATS;
var init_formats = __esm({
  "src/compare/formats.ts"() {
    "use strict";
    init_table();
    init_signatures();
    RANGE = ["start_line", "end_line", "start_column", "end_column"];
    TOLERANCE = ["rtol", "atol", "relative_to", "fields", "exact_integers"];
    ARRAYS = [
      ...RANGE,
      ...TOLERANCE,
      "tables",
      "table_regex",
      "structure_only",
      "expand_path",
      "data_filter",
      "ignore"
    ];
    FORMATS = Table.builtIn("comparer", {
      text: {
        extensions: [".txt", ".log", ".out", ".md", ".py", ".js", ".css", ".html", ".htm"],
        options: [...RANGE, ...TOLERANCE, "block_start", "transform", "strict_line_ends"],
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare2(), compare_exports2))).compareText(...given)
      },
      binary: {
        options: ["start_line", "end_line", "similarity"],
        compare: async (pair, options2, recorder) => (await Promise.resolve().then(() => (init_compare(), compare_exports))).compareBinary(pair, options2, recorder)
      },
      h5: {
        extensions: [".h5", ".hdf5", ".he5"],
        options: ARRAYS,
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare4(), compare_exports3))).compareHdf5(...given)
      },
      csv: {
        extensions: [".csv", ".tsv"],
        options: [...RANGE, ...TOLERANCE, "delimiter", "quotechar", "data_filter", "ignore"],
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare5(), compare_exports4))).compareCsv(...given)
      },
      json: {
        extensions: [".json", ".jsonl", ".ndjson"],
        options: [...RANGE, ...TOLERANCE, "compare_mode", "key_field", "ignore"],
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare6(), compare_exports5))).compareJson(...given)
      },
      xml: {
        extensions: [".xml"],
        options: [...RANGE, ...TOLERANCE, "ignore"],
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare7(), compare_exports6))).compareXml(...given)
      },
      netcdf: {
        extensions: [".nc", ".cdf", ".e", ".exo", ".ex2", ".g"],
        options: ARRAYS,
        recognises: isClassicNetcdf,
        anyName: true,
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare8(), compare_exports7))).compareNetcdf(...given)
      },
      numpy: {
        extensions: [".npy", ".npz"],
        options: ARRAYS,
        recognises: (head) => isNpy(head) || isZip(head),
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare9(), compare_exports8))).compareNumpy(...given)
      },
      image: {
        extensions: [".png"],
        recognises: isPng,
        options: ["atol", "max_differing"],
        compare: async (...given) => (await Promise.resolve().then(() => (init_compare10(), compare_exports9))).compareImages(...given)
      },
      dir: {
        compare: async (...given) => (await Promise.resolve().then(() => (init_folder(), folder_exports))).compareFolders(...given)
      }
    });
  }
});

// src/compare/detect.ts
function isText(head) {
  const { encoding, markBytes } = detectEncoding(head, "head");
  if (markBytes > 0) return true;
  const isWide = encoding !== "utf-8" && encoding !== "windows-1252";
  const isControl = (byte) => byte < 32 && (byte < 7 || byte > 13) && byte !== 27 && !(isWide && byte === 0);
  return !head.some(isControl);
}
function sniff(path, file, size) {
  const start2 = file.read(Buffer.allocUnsafe(SAMPLE_BYTES2), 0);
  const isPacked = compressionOf(start2) === "gzip";
  const head = isPacked ? unpackedHead(path, SAMPLE_BYTES2) : start2;
  const inHead = { read: ({ length }, position2) => head.subarray(position2, position2 + length) };
  const signature = isPacked ? findSignature(inHead, head.length) : findSignature(file, size);
  return { kind: signature !== void 0 ? "h5" : isText(head) ? "text" : "binary", head };
}
function contentOf2({ path, name }) {
  let file;
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return { kind: "dir", head: Buffer.alloc(0) };
    refuseSpecialFile(stats);
    file = new BlockFile(path);
    return sniff(path, file, stats.size);
  } catch (error2) {
    throw new Error(`${name} ${REASONS[codeOf(error2) ?? ""] ?? `cannot be read: ${messageOf(error2)}`}`);
  } finally {
    file?.close();
  }
}
function asksForText(options2) {
  return TEXT_OPTIONS.some((key) => options2[key]) || (options2.ignore ?? []).some((path) => XML_PATH.test(path));
}
function takes({ recognises }, contents, options2) {
  if (!recognises) return true;
  return !asksForText(options2) && contents.some(({ head }) => recognises(head));
}
function typeByName(pair, contents, options2, types) {
  const paths = [pair.baseline.path, pair.actual.path];
  const claims = [...paths, ...paths.map(withoutGz)].flatMap((path) => types.nameFor(path) ?? []);
  const isStrong = (name) => types.get(name)?.recognises === void 0;
  const byContent = types.names().filter((name) => types.get(name)?.anyName);
  return [...claims.filter(isStrong), ...claims, ...byContent].find((name) => {
    const format = types.get(name);
    return format && takes(format, contents, options2);
  });
}
function detectType(pair, options2, types = FORMATS) {
  const { type = "auto", similarity: similarity2 } = options2;
  const sides = [pair.baseline, pair.actual];
  const contents = sides.map(contentOf2);
  const kinds = contents.map(({ kind }) => kind);
  const wantsFolders = type === "auto" ? kinds.includes("dir") : type === "dir";
  const odd = sides.find((_, index) => kinds[index] === "dir" !== wantsFolders);
  if (odd) throw new Error(`${odd.name} is ${wantsFolders ? "a file, not a folder" : "a folder, not a file"}`);
  if (wantsFolders) return "dir";
  if (type !== "auto") return type;
  const named3 = typeByName(pair, contents, options2, types);
  if (named3) return named3;
  if (similarity2) return "binary";
  return kinds.includes("h5") ? "h5" : kinds.includes("binary") ? "binary" : "text";
}
function seesThroughGzip(path, type, options2, types = FORMATS) {
  return options2.type !== "binary" && (types.get(type)?.unpacks?.(path) ?? true);
}
var SAMPLE_BYTES2, REASONS, TEXT_OPTIONS, XML_PATH;
var init_detect = __esm({
  "src/compare/detect.ts"() {
    "use strict";
    init_node_fs();
    init_errors();
    init_block_file();
    init_compressed();
    init_encoding();
    init_gzip();
    init_limits();
    init_formats();
    init_signature();
    SAMPLE_BYTES2 = 8 * KIB;
    REASONS = {
      ENOENT: "does not exist",
      ENOTDIR: "does not exist",
      EACCES: "cannot be read: permission is denied",
      ELOOP: "is a loop of links"
    };
    TEXT_OPTIONS = [
      "transform",
      "start_line",
      "end_line",
      "start_column",
      "end_column",
      "strict_line_ends",
      "similarity"
    ];
    XML_PATH = /^\/\/|\w\/@|^\/?(?:VTKFile|Xdmf)\//;
  }
});

// src/compare/companions.ts
function companionAt(index, written) {
  if (isAbsolute(written)) return { path: written, name: written };
  const path = resolve(folderOf(index), written);
  const within = relative(folderOf(index), path);
  const isOutside = within.split(/[\\/]/)[0] === "..";
  return { path, name: join(dirname(index.name), written), within: isOutside ? void 0 : within };
}
async function listedBy({ companions }, index) {
  const written = await companions?.(index.path, folderOf(index)) ?? [];
  return [...new Set(written)].map((name) => companionAt(index, name));
}
function fileIdentity(path) {
  const stats = statOf(path) && statSync(path, { bigint: true });
  return stats && (stats.ino === 0n ? resolve(path) : `${stats.dev}:${stats.ino}`);
}
async function refuseSharedData(format, { baseline, actual }) {
  if (!format.companions || (baseline.packedPath ?? baseline.path) === (actual.packedPath ?? actual.path)) return;
  const ofBaseline = new Set((await listedBy(format, baseline)).flatMap(({ path }) => fileIdentity(path) ?? []));
  const shared = (await listedBy(format, actual)).find(({ path }) => ofBaseline.has(fileIdentity(path) ?? ""));
  if (shared)
    throw new Error(
      `both refer to ${shared.name}, so its data cannot differ. Keep the baseline in another folder, with its own copy of that file`
    );
}
var folderOf;
var init_companions = __esm({
  "src/compare/companions.ts"() {
    "use strict";
    init_node_fs();
    init_node_path();
    init_block_file();
    init_gzip();
    init_scratch();
    init_stat();
    init_detect();
    folderOf = ({ path, packedPath }) => dirname(packedPath ?? path);
  }
});

// src/compare/compare.ts
var compare_exports10 = {};
__export(compare_exports10, {
  comparePair: () => comparePair,
  compareWithin: () => compareWithin
});
function idleOptions(type, options2, types) {
  const readers = type === "dir" ? types.names() : [type];
  const known = [...HARMLESS, ...readers.flatMap((name) => types.get(name)?.options ?? [])];
  return Object.entries(options2).flatMap(([key, value2]) => value2 === void 0 || known.includes(key) ? [] : [key]);
}
function ownOptions(type, options2, types) {
  const idle2 = idleOptions(type, options2, types);
  return Object.fromEntries(Object.entries(options2).filter(([key]) => !idle2.includes(key)));
}
async function compareWithin(pair, options2, setting) {
  const { progress, types = FORMATS, scratch: scratch2, isInFolder } = setting;
  const type = detectType(pair, options2, types);
  const format = types.get(type);
  if (!format) throw new Error(`"${type}" is no file type. The types are ${types.names().join(", ")}`);
  const recorder = new Recorder(progress);
  const idle2 = isInFolder ? [] : idleOptions(type, options2, types);
  if (idle2.length > 0) recorder.warn(`${idle2.join(", ")} had no effect, as the files were compared as ${type}`);
  const copies = [];
  const plain = async (side2) => {
    if (!seesThroughGzip(side2.path, type, options2, types) || !isGzip(side2.path)) return side2;
    const path = await unpackInto(scratch2, side2, { progress });
    copies.push(path);
    return { path, name: side2.name, packedPath: side2.path };
  };
  const unpacked = { baseline: await plain(pair.baseline), actual: await plain(pair.actual) };
  await format.compare(unpacked, isInFolder ? ownOptions(type, options2, types) : options2, recorder, types, scratch2);
  await refuseSharedData(format, unpacked);
  for (const copy of copies) await rm(copy, { force: true });
  return recorder.result(type, pair);
}
function comparePair(pair, options2, progress, types) {
  return withScratch((scratch2) => compareWithin(pair, options2, { progress, types, scratch: scratch2 }));
}
var HARMLESS;
var init_compare11 = __esm({
  "src/compare/compare.ts"() {
    "use strict";
    init_promises();
    init_gzip();
    init_scratch();
    init_companions();
    init_detect();
    init_formats();
    init_recorder();
    HARMLESS = ["type", "encoding", "chunk_size", "num_threads", "show_content_diff"];
  }
});

// src/compare/image/describe.ts
function describeImage(summary) {
  const { name, pixels, differing, atol, max_differing, largest_error, passing } = summary;
  const beyond = atol > 0 ? ` by more than atol ${atol}` : "";
  const allowed = max_differing > 0 ? ` (max_differing ${max_differing})` : "";
  const verdict = `${formatCount(differing)} of ${plural(pixels, "pixel")} ${differing === 1 ? "differs" : "differ"}${beyond}${allowed}`;
  const cures = passing && [
    ...passing.atol < 255 ? [`atol ${passing.atol}`] : [],
    ...passing.max_differing < 1 ? [`max_differing ${passing.max_differing}`] : []
  ];
  return [
    name === "" ? verdict : `${name}: ${verdict}`,
    `  largest error: ${largest_error} of 255 levels`,
    ...cures?.length ? [`  would pass with ${cures.join(" or ")}`] : []
  ];
}
var init_describe = __esm({
  "src/compare/image/describe.ts"() {
    "use strict";
    init_format();
  }
});

// src/compare/describe.ts
function formatFigure(value2, digits = 2) {
  if (value2 === null) return "infinite";
  const rounded = Number(value2.toPrecision(digits));
  return rounded === 0 || rounded >= 0.01 && rounded < 1e5 ? String(rounded) : rounded.toExponential().replace("e+", "e");
}
function formatShare(share) {
  if (share === null) return "all";
  return share < 1e-4 ? "under 0.01%" : `${Number((share * 100).toPrecision(2))}%`;
}
function toleranceOf({ numbers }) {
  const [first] = numbers;
  if (!first || first.rtol === 0 && first.atol === 0) return "";
  return ` (rtol ${formatFigure(first.rtol, 15)}, atol ${formatFigure(first.atol, 15)})`;
}
function headline(comparison) {
  const { actual, baseline, identical, numbers } = comparison;
  if (!identical) return `${actual} differs from ${baseline}${toleranceOf(comparison)}`;
  const [closest] = numbers;
  if (!closest) return `${actual} matches ${baseline}`;
  return `${actual} matches ${baseline}, using ${formatShare(closest.tolerance_used)} of the tolerance${toleranceOf(comparison)}`;
}
function describeNumbers(summary) {
  const { name, compared, differing, worst, passing_rtol, passing_atol } = summary;
  const verdict = differing > 0 ? `${formatCount(differing)} of ${plural(compared, "value")} ${differing === 1 ? "differs" : "differ"}` : `${plural(compared, "value")} within tolerance, using ${formatShare(summary.tolerance_used)} of it`;
  const lines = [name === "" ? verdict : `${name}: ${verdict}`];
  if (!worst) return lines;
  const where = worst.position === "" ? "" : ` at ${worst.position}`;
  lines.push(
    `  worst${where}: ${clip(worst.actual, VALUE_CHARS)}, baseline ${clip(worst.expected, VALUE_CHARS)} (relative error ${formatFigure(worst.relative_error)})`
  );
  lines.push(
    `  largest error: ${formatFigure(summary.max_absolute_error)} absolute, ${formatFigure(summary.max_relative_error)} relative`
  );
  if (differing === 0) return lines;
  const cures = Object.entries({ rtol: passing_rtol, atol: passing_atol }).flatMap(
    ([key, value2]) => value2 === null ? [] : `${key} ${formatFigure(value2)}`
  );
  return [
    ...lines,
    cures.length > 0 ? `  would pass with ${cures.join(" or ")}` : "  no tolerance covers a NaN or an infinity"
  ];
}
function describeDifference({ position: position2, expected, actual, diff_type }) {
  const show3 = (value2) => value2.trim() === value2 && value2 !== "" && !value2.includes("\n") ? clip(value2, VALUE_CHARS) : JSON.stringify(clip(value2, VALUE_CHARS));
  const where = position2 === "" ? "" : `${position2}: `;
  if (expected === null)
    return actual === null ? `${where}${diff_type}` : `${where}not in the baseline (${show3(actual)})`;
  if (actual === null) return `${where}missing (the baseline has ${show3(expected)})`;
  return `${where}${show3(actual)}, baseline ${show3(expected)}`;
}
function hunkLines({ baseline_start, actual_start, lines }) {
  const count2 = (sign) => lines.filter((line) => line.startsWith(" ") || line.startsWith(sign)).length;
  return [`@@ -${baseline_start},${count2("-")} +${actual_start},${count2("+")} @@`, ...lines];
}
function unifiedDiff({ hunks, baseline, actual }) {
  return hunks.flatMap((hunk, index) => {
    const inside = hunk.file === void 0 ? "" : `/${hunk.file}`;
    const header = index > 0 && hunks[index - 1]?.file === hunk.file ? [] : [`--- ${baseline}${inside}`, `+++ ${actual}${inside}`];
    return [...header, ...hunkLines(hunk)];
  });
}
function describeDetails(comparison, detail) {
  const { identical, baseline, baseline_line, difference_count } = comparison;
  const room = identical && !detail.values ? 1 : detail.numberSets;
  const sets = comparison.numbers.filter(({ differing }) => identical || differing > 0).slice(0, room);
  const listed = comparison.differences.filter(({ source }) => source === void 0).slice(0, detail.differences);
  const values = detail.values ? comparison.differences.filter(({ source }) => source === "numbers") : [];
  const images = (comparison.images ?? []).filter(({ passing }) => identical || passing).slice(0, room);
  const diff = unifiedDiff(comparison);
  const inDiff = diff.length > detail.diffLines ? 0 : comparison.differences.filter(({ source }) => source === "hunks").length;
  const inImages = images.reduce((sum2, { differing }) => sum2 + Math.max(0, differing - 1), 0);
  const told = sets.reduce((sum2, { differing }) => sum2 + differing, listed.length + inDiff + inImages);
  return [
    ...baseline_line === void 0 || identical ? [] : [`first difference at ${baseline}:${baseline_line}`],
    ...sets.flatMap(describeNumbers),
    ...values.map((value2) => indent(describeDifference(value2))),
    ...images.flatMap(describeImage),
    ...listed.map(describeDifference),
    ...diff.slice(0, detail.diffLines),
    ...told < difference_count ? [`${plural(difference_count, "difference")} in all`] : []
  ];
}
var NORMAL, FULL, VALUE_CHARS;
var init_describe2 = __esm({
  "src/compare/describe.ts"() {
    "use strict";
    init_format();
    init_describe();
    NORMAL = { numberSets: 10, differences: 20, diffLines: 100, values: false };
    FULL = { numberSets: Infinity, differences: Infinity, diffLines: Infinity, values: true };
    VALUE_CHARS = 120;
  }
});

// src/engine/interrupt.ts
function interruptHooks() {
  const controller = new AbortController();
  const onLoaded = () => {
    for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  };
  return { signal: controller.signal, onLoaded };
}
function interruptSignal() {
  const { signal, onLoaded } = interruptHooks();
  onLoaded();
  return signal;
}
var init_interrupt = __esm({
  "src/engine/interrupt.ts"() {
    "use strict";
  }
});

// src/report/log-text.ts
function safeForLog(text2) {
  return printable(text2).replace(COMMAND, "$1\\").replace(OLD_COMMAND, "$&\\");
}
var COMMAND, OLD_COMMAND;
var init_log_text = __esm({
  "src/report/log-text.ts"() {
    "use strict";
    init_printable();
    COMMAND = /(?<=^|\n)([\t\p{Z}\p{Cf}\p{M}]*)(?=:[\p{Cf}\p{M}]*:)/gu;
    OLD_COMMAND = /#[\p{Cf}\p{M}]*#[\p{Cf}\p{M}]*(?=\[)/gu;
  }
});

// src/cli/option-kinds.ts
function repeatable(flags, description) {
  return new Option(flags, `${description} (repeatable)`).argParser((value2, earlier) => [
    ...earlier ?? [],
    value2
  ]);
}
function outputFormat(...formats) {
  return new Option("--output-format <format>", "what to print on stdout").choices(["text", ...formats]).default("text");
}
var init_option_kinds = __esm({
  "src/cli/option-kinds.ts"() {
    "use strict";
    init_esm();
  }
});

// on-use:./yaml.cjs
var require_yaml = __commonJS({
  "on-use:./yaml.cjs"(exports, module) {
    module.exports = __require("./yaml.cjs");
  }
});

// node_modules/zod/v4/core/util.js
var util_exports = {};
__export(util_exports, {
  BIGINT_FORMAT_RANGES: () => BIGINT_FORMAT_RANGES,
  CONSTANT_CATCH: () => CONSTANT_CATCH,
  Class: () => Class,
  NUMBER_FORMAT_RANGES: () => NUMBER_FORMAT_RANGES,
  aborted: () => aborted,
  allowsEval: () => allowsEval,
  assert: () => assert,
  assertEqual: () => assertEqual,
  assertIs: () => assertIs,
  assertNever: () => assertNever,
  assertNotEqual: () => assertNotEqual,
  assignProp: () => assignProp,
  attachSchema: () => attachSchema,
  base64ToUint8Array: () => base64ToUint8Array,
  base64urlToUint8Array: () => base64urlToUint8Array,
  cached: () => cached,
  captureStackTrace: () => captureStackTrace,
  cleanEnum: () => cleanEnum,
  cleanRegex: () => cleanRegex,
  clone: () => clone,
  cloneDef: () => cloneDef,
  codePointLength: () => codePointLength,
  constantCatch: () => constantCatch,
  createTransparentProxy: () => createTransparentProxy,
  defineLazy: () => defineLazy,
  defineLazyInternal: () => defineLazyInternal,
  derived: () => derived,
  esc: () => esc,
  escapeRegex: () => escapeRegex,
  explicitlyAborted: () => explicitlyAborted,
  extend: () => extend,
  finalizeIssue: () => finalizeIssue,
  floatSafeRemainder: () => floatSafeRemainder,
  getElementAtPath: () => getElementAtPath,
  getEnumValues: () => getEnumValues,
  getLengthableOrigin: () => getLengthableOrigin,
  getParsedType: () => getParsedType,
  getSizableOrigin: () => getSizableOrigin,
  hexToUint8Array: () => hexToUint8Array,
  hide: () => hide,
  installLazyProp: () => installLazyProp,
  isObject: () => isObject,
  isPlainObject: () => isPlainObject,
  issue: () => issue,
  joinValues: () => joinValues,
  jsonStringifyReplacer: () => jsonStringifyReplacer,
  members: () => members,
  merge: () => merge,
  mergeDefs: () => mergeDefs,
  normalizeParams: () => normalizeParams,
  nullish: () => nullish,
  numKeys: () => numKeys,
  objectClone: () => objectClone,
  omit: () => omit,
  optionalKeys: () => optionalKeys,
  own: () => own,
  parsedType: () => parsedType,
  partial: () => partial,
  pick: () => pick,
  prefixIssues: () => prefixIssues,
  primitiveTypes: () => primitiveTypes,
  promiseAllObject: () => promiseAllObject,
  propertyKeyTypes: () => propertyKeyTypes,
  randomString: () => randomString,
  rawShape: () => rawShape,
  required: () => required,
  safeExtend: () => safeExtend,
  shallowClone: () => shallowClone,
  sizeCaps: () => sizeCaps,
  slugify: () => slugify,
  stringifyPrimitive: () => stringifyPrimitive,
  toZod: () => toZod,
  uint8ArrayToBase64: () => uint8ArrayToBase64,
  uint8ArrayToBase64url: () => uint8ArrayToBase64url,
  uint8ArrayToHex: () => uint8ArrayToHex,
  unwrapMessage: () => unwrapMessage
});
function assertEqual(val) {
  return val;
}
function assertNotEqual(val) {
  return val;
}
function toZod() {
  return (schema) => schema;
}
function assertIs(_arg) {
}
function assertNever(_x) {
  throw new Error("Unexpected value in exhaustive check");
}
function assert(_) {
}
function getEnumValues(entries) {
  const numericValues = Object.values(entries).filter((v) => typeof v === "number");
  const values = Object.entries(entries).filter(([k, _]) => numericValues.indexOf(+k) === -1).map(([_, v]) => v);
  return values;
}
function joinValues(array2, separator = "|") {
  return array2.map((val) => stringifyPrimitive(val)).join(separator);
}
function jsonStringifyReplacer(_, value2) {
  if (typeof value2 === "bigint")
    return value2.toString();
  return value2;
}
function cached(getter) {
  return new Cached(getter);
}
function nullish(input) {
  return input === null || input === void 0;
}
function cleanRegex(source) {
  const start2 = source.startsWith("^") ? 1 : 0;
  const end = source.endsWith("$") ? source.length - 1 : source.length;
  return source.slice(start2, end);
}
function floatSafeRemainder(val, step) {
  const ratio = val / step;
  const roundedRatio = Math.round(ratio);
  const tolerance2 = 4 * Number.EPSILON * Math.max(Math.abs(ratio), 1);
  if (Math.abs(ratio - roundedRatio) < tolerance2)
    return 0;
  return ratio - roundedRatio;
}
function defineLazy(object2, key, getter) {
  let value2 = void 0;
  Object.defineProperty(object2, key, {
    get() {
      if (value2 === EVALUATING) {
        return void 0;
      }
      if (value2 === void 0) {
        value2 = EVALUATING;
        value2 = getter();
      }
      return value2;
    },
    set(v) {
      Object.defineProperty(object2, key, {
        value: v
        // configurable: true,
      });
    },
    configurable: true
  });
}
function objectClone(obj) {
  return Object.create(Object.getPrototypeOf(obj), Object.getOwnPropertyDescriptors(obj));
}
function assignProp(target, prop, value2) {
  Object.defineProperty(target, prop, {
    value: value2,
    writable: true,
    enumerable: true,
    configurable: true
  });
}
function rawShape(def) {
  const desc = Object.getOwnPropertyDescriptor(def, "shape");
  return desc?.get ? desc.get.raw : desc?.value;
}
function sourceShape(schema) {
  return rawShape(schema._zod.def) ?? schema._zod.def.shape;
}
function deferProp(target, key, getter) {
  Object.defineProperty(target, key, {
    get() {
      const value2 = getter();
      assignProp(this, key, value2);
      return value2;
    },
    enumerable: true,
    configurable: true
  });
}
function putProp(target, key, value2) {
  if (key in target)
    assignProp(target, key, value2);
  else
    target[key] = value2;
}
function mirrorShape(target, source, keys, wrap) {
  const raw = sourceShape(source);
  for (const key of keys) {
    const desc = Object.getOwnPropertyDescriptor(raw, key);
    if (!desc.enumerable)
      continue;
    if (desc.get) {
      deferProp(target, key, () => {
        const value2 = source._zod.def.shape[key];
        return wrap ? wrap(value2, key) : value2;
      });
    } else
      putProp(target, key, wrap ? wrap(desc.value, key) : desc.value);
  }
}
function mirrorProps(target, source) {
  for (const key of Reflect.ownKeys(source)) {
    const desc = Object.getOwnPropertyDescriptor(source, key);
    if (!desc.enumerable)
      continue;
    if (desc.get)
      deferProp(target, key, () => source[key]);
    else
      putProp(target, key, desc.value);
  }
}
function mergeDefs(...defs) {
  const mergedDescriptors = {};
  for (const def of defs) {
    const descriptors = Object.getOwnPropertyDescriptors(def);
    Object.assign(mergedDescriptors, descriptors);
  }
  return Object.defineProperties({}, mergedDescriptors);
}
function cloneDef(schema) {
  return mergeDefs(schema._zod.def);
}
function getElementAtPath(obj, path) {
  if (!path)
    return obj;
  return path.reduce((acc, key) => acc?.[key], obj);
}
function promiseAllObject(promisesObj) {
  const keys = Object.keys(promisesObj);
  const promises = keys.map((key) => promisesObj[key]);
  return Promise.all(promises).then((results) => {
    const resolvedObj = {};
    for (let i = 0; i < keys.length; i++) {
      resolvedObj[keys[i]] = results[i];
    }
    return resolvedObj;
  });
}
function randomString(length = 10) {
  const chars = "abcdefghijklmnopqrstuvwxyz";
  let str = "";
  for (let i = 0; i < length; i++) {
    str += chars[Math.floor(Math.random() * chars.length)];
  }
  return str;
}
function esc(str) {
  return JSON.stringify(str);
}
function slugify(input) {
  return input.toLowerCase().trim().replace(/[^\w\s-]/g, "").replace(/[\s_-]+/g, "-").replace(/^-+|-+$/g, "");
}
function isObject(data) {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
function isPlainObject(o) {
  if (isObject(o) === false)
    return false;
  const ctor = o.constructor;
  if (ctor === void 0)
    return true;
  if (typeof ctor !== "function")
    return true;
  const prot = ctor.prototype;
  if (isObject(prot) === false)
    return false;
  if (Object.prototype.hasOwnProperty.call(prot, "isPrototypeOf") === false) {
    return false;
  }
  return true;
}
function shallowClone(o) {
  if (isPlainObject(o))
    return { ...o };
  if (Array.isArray(o))
    return [...o];
  if (o instanceof Map)
    return new Map(o);
  if (o instanceof Set)
    return new Set(o);
  return o;
}
function numKeys(data) {
  let keyCount = 0;
  for (const key in data) {
    if (Object.prototype.hasOwnProperty.call(data, key)) {
      keyCount++;
    }
  }
  return keyCount;
}
function escapeRegex(str) {
  return str.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function clone(inst, def, params) {
  const cl = new inst._zod.constr(def ?? inst._zod.def);
  if (!def || params?.parent)
    cl._zod.parent = inst;
  return cl;
}
function normalizeParams(_params) {
  const params = _params;
  if (!params)
    return {};
  if (typeof params === "string")
    return { error: () => params };
  if (params?.message !== void 0) {
    if (params?.error !== void 0)
      throw new Error("Cannot specify both `message` and `error` params");
    params.error = params.message;
  }
  delete params.message;
  if (typeof params.error === "string")
    return { ...params, error: () => params.error };
  return params;
}
function createTransparentProxy(getter) {
  let target;
  return new Proxy({}, {
    get(_, prop, receiver) {
      target ?? (target = getter());
      return Reflect.get(target, prop, receiver);
    },
    set(_, prop, value2, receiver) {
      target ?? (target = getter());
      return Reflect.set(target, prop, value2, receiver);
    },
    has(_, prop) {
      target ?? (target = getter());
      return Reflect.has(target, prop);
    },
    deleteProperty(_, prop) {
      target ?? (target = getter());
      return Reflect.deleteProperty(target, prop);
    },
    ownKeys(_) {
      target ?? (target = getter());
      return Reflect.ownKeys(target);
    },
    getOwnPropertyDescriptor(_, prop) {
      target ?? (target = getter());
      return Reflect.getOwnPropertyDescriptor(target, prop);
    },
    defineProperty(_, prop, descriptor) {
      target ?? (target = getter());
      return Reflect.defineProperty(target, prop, descriptor);
    }
  });
}
function stringifyPrimitive(value2) {
  if (typeof value2 === "bigint")
    return value2.toString() + "n";
  if (typeof value2 === "string")
    return `"${value2}"`;
  return `${value2}`;
}
function optionalKeys(shape) {
  return Object.keys(shape).filter((k) => {
    return shape[k]._zod.optin !== void 0 && shape[k]._zod.optout === "optional";
  });
}
function pick(schema, mask) {
  const currDef = schema._zod.def;
  const checks = currDef.checks;
  const hasChecks = checks && checks.length > 0;
  if (hasChecks) {
    throw new Error(".pick() cannot be used on object schemas containing refinements");
  }
  const newShape = {};
  mirrorShape(newShape, schema, maskedKeys(schema, mask));
  return clone(schema, mergeDefs(currDef, { shape: newShape, checks: [] }));
}
function maskedKeys(schema, mask) {
  const raw = sourceShape(schema);
  const keys = [];
  for (const key of Reflect.ownKeys(mask)) {
    if (!Object.getOwnPropertyDescriptor(raw, key)?.enumerable) {
      throw new Error(`Unrecognized key: "${String(key)}"`);
    }
    if (mask[key])
      keys.push(key);
  }
  return keys;
}
function omit(schema, mask) {
  const currDef = schema._zod.def;
  const checks = currDef.checks;
  const hasChecks = checks && checks.length > 0;
  if (hasChecks) {
    throw new Error(".omit() cannot be used on object schemas containing refinements");
  }
  const omitted = new Set(maskedKeys(schema, mask));
  const newShape = {};
  mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)).filter((key) => !omitted.has(key)));
  return clone(schema, mergeDefs(currDef, { shape: newShape, checks: [] }));
}
function extend(schema, shape) {
  if (!isPlainObject(shape)) {
    throw new Error("Invalid input to extend: expected a plain object");
  }
  const checks = schema._zod.def.checks;
  const hasChecks = checks && checks.length > 0;
  if (hasChecks) {
    const existingShape = sourceShape(schema);
    for (const key of Reflect.ownKeys(shape)) {
      if (Object.getOwnPropertyDescriptor(existingShape, key) !== void 0) {
        throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.");
      }
    }
  }
  return clone(schema, mergeDefs(schema._zod.def, { shape: extended(schema, shape) }));
}
function extended(schema, shape) {
  const newShape = {};
  mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)));
  mirrorProps(newShape, shape);
  return newShape;
}
function safeExtend(schema, shape) {
  if (!isPlainObject(shape)) {
    throw new Error("Invalid input to safeExtend: expected a plain object");
  }
  return clone(schema, mergeDefs(schema._zod.def, { shape: extended(schema, shape) }));
}
function merge(a, b) {
  if (!b?._zod?.def) {
    throw new Error("Invalid input to merge: expected an object schema. To merge a plain shape, use `.extend()`.");
  }
  if (a._zod.def.checks?.length) {
    throw new Error(".merge() cannot be used on object schemas containing refinements. Use .safeExtend() instead.");
  }
  const newShape = {};
  mirrorShape(newShape, a, Reflect.ownKeys(sourceShape(a)));
  mirrorShape(newShape, b, Reflect.ownKeys(sourceShape(b)));
  const def = mergeDefs(a._zod.def, {
    shape: newShape,
    get catchall() {
      return b._zod.def.catchall;
    },
    checks: b._zod.def.checks ?? []
  });
  return clone(a, def);
}
function partial(Class2, schema, mask, name = "partial") {
  const currDef = schema._zod.def;
  const checks = currDef.checks;
  const hasChecks = checks && checks.length > 0;
  if (hasChecks) {
    throw new Error(`.${name}() cannot be used on object schemas containing refinements`);
  }
  const selected = mask ? new Set(maskedKeys(schema, mask)) : void 0;
  const newShape = {};
  mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)), Class2 && ((value2, key) => selected && !selected.has(key) ? value2 : new Class2({ type: "optional", innerType: value2 })));
  return clone(schema, mergeDefs(schema._zod.def, { shape: newShape, checks: [] }));
}
function required(Class2, schema, mask) {
  const selected = mask ? new Set(maskedKeys(schema, mask)) : void 0;
  const newShape = {};
  mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)), (value2, key) => (
    // overwrite with non-optional
    selected && !selected.has(key) ? value2 : new Class2({ type: "nonoptional", innerType: value2 })
  ));
  return clone(schema, mergeDefs(schema._zod.def, { shape: newShape }));
}
function aborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue !== true) {
      return true;
    }
  }
  return false;
}
function explicitlyAborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue === false) {
      return true;
    }
  }
  return false;
}
function prefixIssues(path, issues) {
  return issues.map((iss) => {
    var _a3;
    (_a3 = iss).path ?? (_a3.path = []);
    iss.path.unshift(path);
    return iss;
  });
}
function unwrapMessage(message) {
  return typeof message === "string" ? message : message?.message;
}
function sizeCaps(defChecks) {
  const caps = [];
  for (const ch of defChecks ?? []) {
    const d = ch._zod.def;
    if (!/_(length|size)$|_equals$/.test(d.check))
      break;
    const max = d.maximum ?? d.length ?? d.size;
    if (max >= 0)
      caps.push([max, ch]);
  }
  return caps;
}
function attachSchema(issues, start2, inst) {
  var _a3;
  for (let i = start2; i < issues.length; i++) {
    (_a3 = issues[i]).schema ?? (_a3.schema = inst);
  }
}
function finalizeIssue(iss, ctx, config2) {
  var _a3;
  const traits = iss.inst?._zod?.traits;
  if (traits?.has("$ZodType")) {
    if (traits.has("$ZodCheck"))
      (_a3 = iss).schema ?? (_a3.schema = iss.inst);
    else
      iss.schema = iss.inst;
  }
  const schemaError = iss.schema !== iss.inst ? iss.schema?._zod.def?.error : void 0;
  const message = iss.message ? iss.message : unwrapMessage(iss.inst?._zod.def?.error?.(iss)) ?? unwrapMessage(schemaError?.(iss)) ?? unwrapMessage(ctx?.error?.(iss)) ?? unwrapMessage(config2.customError?.(iss)) ?? unwrapMessage(config2.localeError?.(iss)) ?? "Invalid input";
  const full = {};
  for (const k of Object.keys(iss)) {
    if (k === "inst" || k === "schema" || k === "continue" || k === "input" || k === "__proto__")
      continue;
    full[k] = iss[k];
  }
  full.path ?? (full.path = []);
  full.message = message;
  if (ctx?.reportInput) {
    full.input = iss.input;
  }
  return full;
}
function getSizableOrigin(input) {
  if (input instanceof Set)
    return "set";
  if (input instanceof Map)
    return "map";
  if (input instanceof File)
    return "file";
  return "unknown";
}
function codePointLength(str) {
  const units2 = str.length;
  if (!highSurrogate.test(str))
    return units2;
  let count2 = units2;
  for (let i = 0; i < units2 - 1; i++) {
    if ((str.charCodeAt(i) & 64512) === 55296 && (str.charCodeAt(i + 1) & 64512) === 56320) {
      count2--;
      i++;
    }
  }
  return count2;
}
function getLengthableOrigin(input) {
  if (Array.isArray(input))
    return "array";
  if (typeof input === "string")
    return "string";
  return "unknown";
}
function parsedType(data) {
  const t = typeof data;
  switch (t) {
    case "number": {
      return Number.isNaN(data) ? "nan" : "number";
    }
    case "object": {
      if (data === null) {
        return "null";
      }
      if (Array.isArray(data)) {
        return "array";
      }
      const obj = data;
      if (obj && Object.getPrototypeOf(obj) !== Object.prototype && "constructor" in obj && obj.constructor) {
        return obj.constructor.name;
      }
    }
  }
  return t;
}
function issue(...args) {
  const [iss, input, inst] = args;
  if (typeof iss === "string") {
    return {
      message: iss,
      code: "custom",
      input,
      inst
    };
  }
  return { ...iss };
}
function cleanEnum(obj) {
  return Object.entries(obj).filter(([k, _]) => {
    return Number.isNaN(Number.parseInt(k, 10));
  }).map((el) => el[1]);
}
function base64ToUint8Array(base642) {
  const binaryString = atob(base642);
  const bytes = new Uint8Array(binaryString.length);
  for (let i = 0; i < binaryString.length; i++) {
    bytes[i] = binaryString.charCodeAt(i);
  }
  return bytes;
}
function uint8ArrayToBase64(bytes) {
  let binaryString = "";
  for (let i = 0; i < bytes.length; i++) {
    binaryString += String.fromCharCode(bytes[i]);
  }
  return btoa(binaryString);
}
function base64urlToUint8Array(base64url2) {
  const base642 = base64url2.replace(/-/g, "+").replace(/_/g, "/");
  const padding = "=".repeat((4 - base642.length % 4) % 4);
  return base64ToUint8Array(base642 + padding);
}
function uint8ArrayToBase64url(bytes) {
  return uint8ArrayToBase64(bytes).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
}
function hexToUint8Array(hex) {
  const cleanHex = hex.replace(/^0x/, "");
  if (cleanHex.length % 2 !== 0) {
    throw new Error("Invalid hex string length");
  }
  const bytes = new Uint8Array(cleanHex.length / 2);
  for (let i = 0; i < cleanHex.length; i += 2) {
    bytes[i / 2] = Number.parseInt(cleanHex.slice(i, i + 2), 16);
  }
  return bytes;
}
function uint8ArrayToHex(bytes) {
  return Array.from(bytes).map((b) => b.toString(16).padStart(2, "0")).join("");
}
function members(proto, table) {
  for (const key in table) {
    const desc = Object.getOwnPropertyDescriptor(table, key);
    if (desc.get)
      Object.defineProperty(proto, key, { ...desc, enumerable: false });
    else
      defineBound(proto, key, desc.value);
  }
}
function own(inst, key, value2, enumerable = true) {
  Object.defineProperty(inst, key, { configurable: true, writable: true, enumerable, value: value2 });
  return value2;
}
function hide(inst, key, value2) {
  return own(inst, key, value2, false);
}
// @__NO_SIDE_EFFECTS__
function derived(computes, table) {
  for (const key in computes) {
    const compute = computes[key];
    Object.defineProperty(table, key, {
      configurable: true,
      enumerable: true,
      get() {
        return own(this, key, compute(this));
      },
      set(value2) {
        own(this, key, value2);
      }
    });
  }
  return table;
}
function defineBound(proto, key, fn) {
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      return this == null ? fn : own(this, key, fn.bind(this));
    },
    set(value2) {
      own(this, key, value2);
    }
  });
}
function claim(inst, sentinel) {
  const proto = Object.getPrototypeOf(inst);
  return sentinel in proto ? void 0 : proto;
}
function defineLazyInternal(inst, key, compute) {
  const proto = Object.getPrototypeOf(inst._zod);
  if (key in proto && installing !== inst._zod) {
    installing = void 0;
    return;
  }
  installing = inst._zod;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      Object.defineProperty(this, key, breaker);
      const outer = broke;
      broke = false;
      try {
        const value2 = compute(this);
        if (broke)
          delete this[key];
        else
          Object.defineProperty(this, key, { configurable: true, writable: true, value: value2 });
        broke = broke || outer;
        return value2;
      } catch (err) {
        delete this[key];
        broke = broke || outer;
        throw err;
      }
    },
    set(value2) {
      Object.defineProperty(this, key, { configurable: true, writable: true, value: value2 });
    }
  });
}
function installLazyProp(inst, key, make, enumerable) {
  const proto = claim(inst, key);
  if (!proto)
    return;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      const desc = { configurable: true, writable: true, enumerable, value: void 0 };
      Object.defineProperty(this, key, desc);
      desc.value = make(this);
      Object.defineProperty(this, key, desc);
      return desc.value;
    },
    set(value2) {
      Object.defineProperty(this, key, { configurable: true, writable: true, enumerable, value: value2 });
    }
  });
}
function constantCatch(value2) {
  const fn = () => value2;
  fn[CONSTANT_CATCH] = true;
  return fn;
}
var Cached, EVALUATING, captureStackTrace, allowsEval, getParsedType, propertyKeyTypes, primitiveTypes, NUMBER_FORMAT_RANGES, BIGINT_FORMAT_RANGES, highSurrogate, Class, installing, broke, breaker, CONSTANT_CATCH;
var init_util = __esm({
  "node_modules/zod/v4/core/util.js"() {
    init_core();
    Cached = class {
      constructor(getter) {
        this._getter = getter;
        this._value = void 0;
      }
      get value() {
        const getter = this._getter;
        if (getter !== void 0) {
          this._value = getter();
          this._getter = void 0;
        }
        return this._value;
      }
    };
    EVALUATING = /* @__PURE__ */ Symbol("evaluating");
    captureStackTrace = "captureStackTrace" in Error ? Error.captureStackTrace : (..._args) => {
    };
    allowsEval = /* @__PURE__ */ cached(() => {
      if (globalConfig.jitless) {
        return false;
      }
      if (typeof navigator !== "undefined" && navigator?.userAgent?.includes("Cloudflare")) {
        return false;
      }
      try {
        const F = Function;
        new F("");
        return true;
      } catch (_) {
        return false;
      }
    });
    getParsedType = (data) => {
      const t = typeof data;
      switch (t) {
        case "undefined":
          return "undefined";
        case "string":
          return "string";
        case "number":
          return Number.isNaN(data) ? "nan" : "number";
        case "boolean":
          return "boolean";
        case "function":
          return "function";
        case "bigint":
          return "bigint";
        case "symbol":
          return "symbol";
        case "object":
          if (Array.isArray(data)) {
            return "array";
          }
          if (data === null) {
            return "null";
          }
          if (data.then && typeof data.then === "function" && data.catch && typeof data.catch === "function") {
            return "promise";
          }
          if (typeof Map !== "undefined" && data instanceof Map) {
            return "map";
          }
          if (typeof Set !== "undefined" && data instanceof Set) {
            return "set";
          }
          if (typeof Date !== "undefined" && data instanceof Date) {
            return "date";
          }
          if (typeof File !== "undefined" && data instanceof File) {
            return "file";
          }
          return "object";
        default:
          throw new Error(`Unknown data type: ${t}`);
      }
    };
    propertyKeyTypes = /* @__PURE__ */ new Set(["string", "number", "symbol"]);
    primitiveTypes = /* @__PURE__ */ new Set([
      "string",
      "number",
      "bigint",
      "boolean",
      "symbol",
      "undefined"
    ]);
    NUMBER_FORMAT_RANGES = /* @__PURE__ */ (() => ({
      safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
      int32: [-2147483648, 2147483647],
      uint32: [0, 4294967295],
      float32: [-34028234663852886e22, 34028234663852886e22],
      float64: [-Number.MAX_VALUE, Number.MAX_VALUE]
    }))();
    BIGINT_FORMAT_RANGES = {
      int64: [/* @__PURE__ */ BigInt("-9223372036854775808"), /* @__PURE__ */ BigInt("9223372036854775807")],
      uint64: [/* @__PURE__ */ BigInt(0), /* @__PURE__ */ BigInt("18446744073709551615")]
    };
    highSurrogate = /[\uD800-\uDBFF]/;
    Class = class {
      constructor(..._args) {
      }
    };
    broke = false;
    breaker = {
      configurable: true,
      get() {
        broke = true;
        return void 0;
      }
    };
    CONSTANT_CATCH = "~constantCatch";
  }
});

// node_modules/zod/v4/core/core.js
function newError(Definition) {
  const E2 = _E;
  if (E2) {
    const saved = E2.stackTraceLimit;
    if (typeof saved === "number") {
      try {
        E2.stackTraceLimit = 0;
      } catch {
        _E = null;
        return new Definition();
      }
      try {
        return new Definition();
      } finally {
        E2.stackTraceLimit = saved;
      }
    }
  }
  return new Definition();
}
// @__NO_SIDE_EFFECTS__
function $constructor(name, initializer3, proto, params) {
  const zodProto = {};
  function Internals(def) {
    this.def = def;
    this.constr = _;
    this.traits = /* @__PURE__ */ new Set();
  }
  Internals.prototype = zodProto;
  const protoMembers = proto;
  const initialized = protoMembers && /* @__PURE__ */ new WeakSet();
  function init(inst, def) {
    if (!inst._zod) {
      _zodDesc.value = new Internals(def);
      try {
        Object.defineProperty(inst, "_zod", _zodDesc);
      } finally {
        _zodDesc.value = void 0;
      }
    } else if (inst._zod.traits.has(name)) {
      return;
    }
    inst._zod.traits.add(name);
    initializer3(inst, def);
    if (initialized) {
      const own2 = Object.getPrototypeOf(inst);
      const ctorProto = inst._zod.constr.prototype;
      let up = own2;
      while (up && up !== ctorProto)
        up = Object.getPrototypeOf(up);
      const target = up ?? own2;
      if (!initialized.has(target)) {
        initialized.add(target);
        members(target, protoMembers);
      }
    }
    const proto2 = _.prototype;
    for (const k in proto2) {
      if (!Object.prototype.hasOwnProperty.call(proto2, k))
        continue;
      if (!(k in inst)) {
        inst[k] = proto2[k].bind(inst);
      }
    }
  }
  const Parent = params?.Parent ?? Object;
  class Definition extends Parent {
  }
  Object.defineProperty(Definition, "name", { value: name });
  function _(def) {
    const inst = params?.Parent ? newError(Definition) : this;
    init(inst, def);
    const deferred = inst._zod.deferred;
    if (deferred) {
      for (const fn of deferred) {
        fn();
      }
      inst._zod.deferred = void 0;
    }
    const pp = globalThis.__zod_globalConfig?.postProcessor;
    if (pp)
      pp(inst);
    return inst;
  }
  Object.defineProperty(_, "init", { value: init });
  Object.defineProperty(_, Symbol.hasInstance, {
    value: (inst) => {
      if (params?.Parent && inst instanceof params.Parent)
        return true;
      return inst?._zod?.traits?.has(name);
    }
  });
  Object.defineProperty(_, "name", { value: name });
  return _;
}
function config(newConfig) {
  if (newConfig)
    Object.assign(globalConfig, newConfig);
  return globalConfig;
}
var _a, NEVER, _zodDesc, _E, $ZodAsyncError, $ZodEncodeError, globalConfig;
var init_core = __esm({
  "node_modules/zod/v4/core/core.js"() {
    init_util();
    NEVER = /* @__PURE__ */ Object.freeze({
      status: "aborted"
    });
    _zodDesc = { value: void 0, enumerable: false };
    _E = "captureStackTrace" in Error ? Error : null;
    $ZodAsyncError = class extends Error {
      constructor() {
        super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`);
      }
    };
    $ZodEncodeError = class extends Error {
      constructor(name) {
        super(`Encountered unidirectional transform during encode: ${name}`);
        this.name = "ZodEncodeError";
      }
    };
    (_a = globalThis).__zod_globalConfig ?? (_a.__zod_globalConfig = {});
    globalConfig = globalThis.__zod_globalConfig;
  }
});

// node_modules/zod/v4/core/errors.js
function _getMessage() {
  const internals = this._zod;
  internals.message ?? (internals.message = JSON.stringify(internals.def, jsonStringifyReplacer, 2));
  return internals.message;
}
function _setMessage(value2) {
  this._zod.message = value2;
}
function node(obj, key, make) {
  if (!Object.prototype.hasOwnProperty.call(obj, key)) {
    if (key === "__proto__") {
      Object.defineProperty(obj, key, { value: make(), writable: true, enumerable: true, configurable: true });
    } else {
      obj[key] = make();
    }
  }
  return obj[key];
}
function flattenError(error2, mapper = (issue2) => issue2.message) {
  const fieldErrors = {};
  const formErrors = [];
  for (const sub of error2.issues) {
    if (sub.path.length > 0) {
      node(fieldErrors, sub.path[0], () => []).push(mapper(sub));
    } else {
      formErrors.push(mapper(sub));
    }
  }
  return { formErrors, fieldErrors };
}
function formatError(error2, mapper = (issue2) => issue2.message) {
  const fieldErrors = { _errors: [] };
  const processError = (error3, path = []) => {
    for (const issue2 of error3.issues) {
      if (issue2.code === "invalid_union" && issue2.errors.length) {
        issue2.errors.map((issues) => processError({ issues }, [...path, ...issue2.path]));
      } else if (issue2.code === "invalid_key") {
        processError({ issues: issue2.issues }, [...path, ...issue2.path]);
      } else if (issue2.code === "invalid_element") {
        processError({ issues: issue2.issues }, [...path, ...issue2.path]);
      } else {
        const fullpath = [...path, ...issue2.path];
        if (fullpath.length === 0) {
          fieldErrors._errors.push(mapper(issue2));
        } else {
          let curr = fieldErrors;
          let i = 0;
          while (i < fullpath.length) {
            const el = fullpath[i];
            const terminal = i === fullpath.length - 1;
            if (el === "_errors") {
              if (terminal)
                curr._errors.push(mapper(issue2));
              i++;
              continue;
            }
            if (!Object.prototype.hasOwnProperty.call(curr, el)) {
              Object.defineProperty(curr, el, {
                value: { _errors: [] },
                enumerable: true,
                writable: true,
                configurable: true
              });
            }
            const node2 = curr[el];
            if (terminal) {
              node2._errors.push(mapper(issue2));
            }
            curr = node2;
            i++;
          }
        }
      }
    }
  };
  processError(error2);
  return fieldErrors;
}
var _messageDesc, _issuesDesc, _installedToString, initializer, $ZodError, $ZodRealError;
var init_errors2 = __esm({
  "node_modules/zod/v4/core/errors.js"() {
    init_core();
    init_util();
    _messageDesc = {
      get: _getMessage,
      set: _setMessage,
      enumerable: true,
      configurable: true
    };
    _issuesDesc = { value: void 0, enumerable: false };
    _installedToString = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
    initializer = (inst, def) => {
      inst.name = "$ZodError";
      _issuesDesc.value = def;
      Object.defineProperty(inst, "issues", _issuesDesc);
      _issuesDesc.value = void 0;
      Object.defineProperty(inst, "message", _messageDesc);
      const proto = Object.getPrototypeOf(inst);
      if (!_installedToString.has(proto)) {
        _installedToString.add(proto);
        Object.defineProperty(proto, "toString", {
          configurable: true,
          enumerable: false,
          get() {
            const value2 = () => this.message;
            Object.defineProperty(this, "toString", { value: value2, configurable: true, writable: true });
            return value2;
          },
          set(value2) {
            Object.defineProperty(this, "toString", { value: value2, configurable: true, writable: true });
          }
        });
      }
    };
    $ZodError = $constructor("$ZodError", initializer);
    $ZodRealError = $constructor("$ZodError", initializer, void 0, {
      Parent: Error
    });
  }
});

// node_modules/zod/v4/core/parse.js
function finalizeParams(callee, params) {
  return { callee: params?.callee ?? callee, Err: params?.Err };
}
function failure(Err, issues, ctx) {
  let error2;
  return {
    success: false,
    get error() {
      if (!error2) {
        error2 = new Err(issues.map((iss) => finalizeIssue(iss, ctx, config())));
        issues = void 0;
        ctx = void 0;
      }
      return error2;
    },
    set error(e) {
      error2 = e;
      issues = void 0;
      ctx = void 0;
    }
  };
}
function validateFallback(schema, value2, _ctx) {
  const ctx = _ctx ? { ..._ctx, async: false, abortEarly: true } : { async: false, abortEarly: true };
  const fallbackRun = schema._zod.bag.fallbackRun;
  let result;
  if (fallbackRun) {
    ctx[COMPILE_FALLBACK] = true;
    result = fallbackRun({ value: value2, issues: [] }, ctx);
  } else {
    result = schema._zod.run({ value: value2, issues: [] }, ctx);
  }
  if (result instanceof Promise) {
    throw new $ZodAsyncError();
  }
  return result.issues.length === 0;
}
var _parse, _parseAsync, _safeParse, _safeParseAsync, COMPILE_INVALID, COMPILE_FALLBACK, validate, validateAsync, _encode, _decode, _encodeAsync, _decodeAsync, _safeEncode, _safeDecode, _safeEncodeAsync, _safeDecodeAsync;
var init_parse2 = __esm({
  "node_modules/zod/v4/core/parse.js"() {
    init_core();
    init_util();
    _parse = (_Err) => {
      const fn = (schema, value2, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
        const result = schema._zod.run({ value: value2, issues: [] }, ctx);
        if (result instanceof Promise) {
          throw new $ZodAsyncError();
        }
        if (result.issues.length) {
          const e = new (_params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, _params?.callee ?? fn);
          throw e;
        }
        return result.value;
      };
      return fn;
    };
    _parseAsync = (_Err) => {
      const fn = async (schema, value2, _ctx, params) => {
        const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
        let result = schema._zod.run({ value: value2, issues: [] }, ctx);
        if (result instanceof Promise)
          result = await result;
        if (result.issues.length) {
          const e = new (params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, params?.callee ?? fn);
          throw e;
        }
        return result.value;
      };
      return fn;
    };
    _safeParse = (_Err) => (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
      const result = schema._zod.run({ value: value2, issues: [] }, ctx);
      if (result instanceof Promise) {
        throw new $ZodAsyncError();
      }
      return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
    };
    _safeParseAsync = (_Err) => async (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
      let result = schema._zod.run({ value: value2, issues: [] }, ctx);
      if (result instanceof Promise)
        result = await result;
      return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
    };
    COMPILE_INVALID = /* @__PURE__ */ Symbol.for("zod.compile.invalid");
    COMPILE_FALLBACK = /* @__PURE__ */ Symbol.for("zod.compile.fallback");
    validate = ((schema, value2, _ctx) => {
      const validator = schema._zod.bag.validator;
      if (validator !== void 0) {
        if (validator(value2) !== COMPILE_INVALID)
          return true;
        if (validator.definite === true && _ctx === void 0)
          return false;
      }
      return validateFallback(schema, value2, _ctx);
    });
    validateAsync = async (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: true, abortEarly: true } : { async: true, abortEarly: true };
      let result = schema._zod.run({ value: value2, issues: [] }, ctx);
      if (result instanceof Promise)
        result = await result;
      return result.issues.length === 0;
    };
    _encode = (_Err) => {
      const parse4 = _parse(_Err);
      const fn = (schema, value2, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
        return parse4(schema, value2, ctx, finalizeParams(fn, _params));
      };
      return fn;
    };
    _decode = (_Err) => {
      const parse4 = _parse(_Err);
      const fn = (schema, value2, _ctx, _params) => {
        return parse4(schema, value2, _ctx, finalizeParams(fn, _params));
      };
      return fn;
    };
    _encodeAsync = (_Err) => {
      const parseAsync2 = _parseAsync(_Err);
      const fn = async (schema, value2, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
        return await parseAsync2(schema, value2, ctx, finalizeParams(fn, _params));
      };
      return fn;
    };
    _decodeAsync = (_Err) => {
      const parseAsync2 = _parseAsync(_Err);
      const fn = async (schema, value2, _ctx, _params) => {
        return await parseAsync2(schema, value2, _ctx, finalizeParams(fn, _params));
      };
      return fn;
    };
    _safeEncode = (_Err) => (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
      return _safeParse(_Err)(schema, value2, ctx);
    };
    _safeDecode = (_Err) => (schema, value2, _ctx) => {
      return _safeParse(_Err)(schema, value2, _ctx);
    };
    _safeEncodeAsync = (_Err) => async (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, direction: "backward" } : { direction: "backward" };
      return _safeParseAsync(_Err)(schema, value2, ctx);
    };
    _safeDecodeAsync = (_Err) => async (schema, value2, _ctx) => {
      return _safeParseAsync(_Err)(schema, value2, _ctx);
    };
  }
});

// node_modules/zod/v4/core/regexes.js
function nanoidOfLength(length) {
  return new RegExp(`^[a-zA-Z0-9_-]{${length}}$`);
}
function emoji() {
  return new RegExp(_emoji, "u");
}
function anchor(source) {
  return new RegExp(`^${source}$`);
}
function timeSource(args) {
  const hhmm = `(?:[01]\\d|2[0-3]):[0-5]\\d`;
  const regex = typeof args.precision === "number" ? args.precision === -1 ? `${hhmm}` : args.precision === 0 ? `${hhmm}:[0-5]\\d` : `${hhmm}:[0-5]\\d\\.\\d{${args.precision}}` : args.seconds ? `${hhmm}:[0-5]\\d(?:\\.\\d+)?` : `${hhmm}(?::[0-5]\\d(?:\\.\\d+)?)?`;
  return regex;
}
function time(args) {
  return new RegExp(`^${timeSource(args)}$`);
}
function datetime(args) {
  const opts = ["Z"];
  if (args.offset)
    opts.push(`([+-](?:[01]\\d|2[0-3]):[0-5]\\d)`);
  const qualified = `${timeSource({ precision: args.precision, seconds: true })}(?:${opts.join("|")})`;
  const timeRegex = args.local ? `${qualified}|${timeSource({ precision: args.precision })}` : qualified;
  return new RegExp(`^${dateSource}T(?:${timeRegex})$`);
}
var cuid, cuid2, ulid, xid, ksuid, nanoid, duration, guid, uuid, email, _emoji, ipv4, ipv6, cidrv4, cidrv6, base64, base64url, httpProtocol, e164, dateSource, date, anyString, bigint, integer, number, boolean, _null, lowercase, uppercase;
var init_regexes = __esm({
  "node_modules/zod/v4/core/regexes.js"() {
    cuid = /^[cC][0-9a-z]{6,}$/;
    cuid2 = /^[0-9a-z]+$/;
    ulid = /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;
    xid = /^[0-9a-vA-V]{20}$/;
    ksuid = /^[A-Za-z0-9]{27}$/;
    nanoid = /^[a-zA-Z0-9_-]{21}$/;
    duration = /^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/;
    guid = /^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/;
    uuid = (version2) => {
      if (!version2)
        return /^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/;
      return new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${version2}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`);
    };
    email = /^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/;
    _emoji = `^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$`;
    ipv4 = /^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/;
    ipv6 = /^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/;
    cidrv4 = /^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/;
    cidrv6 = /^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/;
    base64 = /^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/;
    base64url = /^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/;
    httpProtocol = /^https?$/;
    e164 = /^\+[1-9]\d{6,14}$/;
    dateSource = `(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))`;
    date = /* @__PURE__ */ anchor(dateSource);
    anyString = /^[\s\S]{0,}$/;
    bigint = /^-?\d+n?$/;
    integer = /^-?\d+$/;
    number = /^-?\d+(?:\.\d+)?$/;
    boolean = /^(?:true|false)$/i;
    _null = /^null$/i;
    lowercase = /^[^A-Z]*$/;
    uppercase = /^[^a-z]*$/;
  }
});

// node_modules/zod/v4/core/checks.js
var $ZodCheck, _whenHasLength, numericOriginMap, $ZodCheckLessThan, $ZodCheckGreaterThan, $ZodCheckMultipleOf, $ZodCheckNumberFormat, $ZodCheckMaxLength, $ZodCheckMinLength, $ZodCheckLengthEquals, $ZodCheckStringFormat, $ZodCheckRegex, $ZodCheckLowerCase, $ZodCheckUpperCase, $ZodCheckIncludes, $ZodCheckStartsWith, $ZodCheckEndsWith, $ZodCheckOverwrite;
var init_checks = __esm({
  "node_modules/zod/v4/core/checks.js"() {
    init_core();
    init_regexes();
    init_util();
    $ZodCheck = /* @__PURE__ */ $constructor("$ZodCheck", (inst, def) => {
      var _a3;
      inst._zod ?? (inst._zod = {});
      inst._zod.def = def;
      (_a3 = inst._zod).onattach ?? (_a3.onattach = []);
    });
    _whenHasLength = (payload) => {
      const val = payload.value;
      return !nullish(val) && val.length !== void 0;
    };
    numericOriginMap = {
      number: "number",
      bigint: "bigint",
      object: "date"
    };
    $ZodCheckLessThan = /* @__PURE__ */ $constructor("$ZodCheckLessThan", (inst, def) => {
      $ZodCheck.init(inst, def);
      const origin = numericOriginMap[typeof def.value];
      inst._zod.check = (payload) => {
        if (def.inclusive ? payload.value <= def.value : payload.value < def.value) {
          return;
        }
        payload.issues.push({
          origin: numericOriginMap[typeof payload.value] ?? origin,
          code: "too_big",
          maximum: typeof def.value === "object" ? def.value.getTime() : def.value,
          input: payload.value,
          inclusive: def.inclusive,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckGreaterThan = /* @__PURE__ */ $constructor("$ZodCheckGreaterThan", (inst, def) => {
      $ZodCheck.init(inst, def);
      const origin = numericOriginMap[typeof def.value];
      inst._zod.check = (payload) => {
        if (def.inclusive ? payload.value >= def.value : payload.value > def.value) {
          return;
        }
        payload.issues.push({
          origin: numericOriginMap[typeof payload.value] ?? origin,
          code: "too_small",
          minimum: typeof def.value === "object" ? def.value.getTime() : def.value,
          input: payload.value,
          inclusive: def.inclusive,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckMultipleOf = /* @__PURE__ */ $constructor("$ZodCheckMultipleOf", (inst, def) => {
      $ZodCheck.init(inst, def);
      inst._zod.check = (payload) => {
        if (typeof payload.value !== typeof def.value)
          throw new Error("Cannot mix number and bigint in multiple_of check.");
        const isMultiple = typeof payload.value === "bigint" ? (
          // `value % 0n` throws, and nothing is a multiple of zero — the number branch already fails this way via NaN
          def.value !== BigInt(0) && payload.value % def.value === BigInt(0)
        ) : floatSafeRemainder(payload.value, def.value) === 0;
        if (isMultiple)
          return;
        payload.issues.push({
          origin: typeof payload.value,
          code: "not_multiple_of",
          divisor: def.value,
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckNumberFormat = /* @__PURE__ */ $constructor("$ZodCheckNumberFormat", (inst, def) => {
      $ZodCheck.init(inst, def);
      def.format = def.format || "float64";
      const isInt = def.format?.includes("int");
      const origin = isInt ? "int" : "number";
      const [minimum, maximum] = NUMBER_FORMAT_RANGES[def.format];
      inst._zod.check = (payload) => {
        const input = payload.value;
        if (isInt) {
          if (!Number.isInteger(input)) {
            payload.issues.push({
              expected: origin,
              format: def.format,
              code: "invalid_type",
              continue: false,
              input,
              inst
            });
            return;
          }
          if (!Number.isSafeInteger(input)) {
            if (input > 0) {
              payload.issues.push({
                input,
                code: "too_big",
                maximum: Number.MAX_SAFE_INTEGER,
                note: "Integers must be within the safe integer range.",
                inst,
                origin,
                inclusive: true,
                continue: !def.abort
              });
            } else {
              payload.issues.push({
                input,
                code: "too_small",
                minimum: Number.MIN_SAFE_INTEGER,
                note: "Integers must be within the safe integer range.",
                inst,
                origin,
                inclusive: true,
                continue: !def.abort
              });
            }
            return;
          }
        }
        if (input < minimum) {
          payload.issues.push({
            origin: "number",
            input,
            code: "too_small",
            minimum,
            inclusive: true,
            inst,
            continue: !def.abort
          });
        }
        if (input > maximum) {
          payload.issues.push({
            origin: "number",
            input,
            code: "too_big",
            maximum,
            inclusive: true,
            inst,
            continue: !def.abort
          });
        }
      };
    });
    $ZodCheckMaxLength = /* @__PURE__ */ $constructor("$ZodCheckMaxLength", (inst, def) => {
      var _a3;
      $ZodCheck.init(inst, def);
      (_a3 = inst._zod.def).when ?? (_a3.when = _whenHasLength);
      inst._zod.check = (payload) => {
        const input = payload.value;
        const units2 = input.length;
        const length = typeof input === "string" && units2 > def.maximum ? codePointLength(input) : units2;
        if (length <= def.maximum)
          return;
        const origin = getLengthableOrigin(input);
        payload.issues.push({
          origin,
          code: "too_big",
          maximum: def.maximum,
          inclusive: true,
          input,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckMinLength = /* @__PURE__ */ $constructor("$ZodCheckMinLength", (inst, def) => {
      var _a3;
      $ZodCheck.init(inst, def);
      (_a3 = inst._zod.def).when ?? (_a3.when = _whenHasLength);
      inst._zod.check = (payload) => {
        const input = payload.value;
        const units2 = input.length;
        const length = typeof input === "string" && units2 >= def.minimum && units2 < def.minimum * 2 ? codePointLength(input) : units2;
        if (length >= def.minimum)
          return;
        const origin = getLengthableOrigin(input);
        payload.issues.push({
          origin,
          code: "too_small",
          minimum: def.minimum,
          inclusive: true,
          input,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckLengthEquals = /* @__PURE__ */ $constructor("$ZodCheckLengthEquals", (inst, def) => {
      var _a3;
      $ZodCheck.init(inst, def);
      (_a3 = inst._zod.def).when ?? (_a3.when = _whenHasLength);
      inst._zod.check = (payload) => {
        const input = payload.value;
        const units2 = input.length;
        const length = typeof input === "string" && units2 >= def.length && units2 <= def.length * 2 ? codePointLength(input) : units2;
        if (length === def.length)
          return;
        const origin = getLengthableOrigin(input);
        const tooBig = length > def.length;
        payload.issues.push({
          origin,
          ...tooBig ? { code: "too_big", maximum: def.length } : { code: "too_small", minimum: def.length },
          inclusive: true,
          exact: true,
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckStringFormat = /* @__PURE__ */ $constructor("$ZodCheckStringFormat", (inst, def) => {
      var _a3, _b;
      $ZodCheck.init(inst, def);
      if (def.pattern)
        (_a3 = inst._zod).check ?? (_a3.check = (payload) => {
          def.pattern.lastIndex = 0;
          if (def.pattern.test(payload.value))
            return;
          payload.issues.push({
            origin: "string",
            code: "invalid_format",
            format: def.format,
            input: payload.value,
            ...def.pattern ? { pattern: def.pattern.toString() } : {},
            inst,
            continue: !def.abort
          });
        });
      else
        (_b = inst._zod).check ?? (_b.check = () => {
        });
    });
    $ZodCheckRegex = /* @__PURE__ */ $constructor("$ZodCheckRegex", (inst, def) => {
      $ZodCheckStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        def.pattern.lastIndex = 0;
        if (def.pattern.test(payload.value))
          return;
        payload.issues.push({
          origin: "string",
          code: "invalid_format",
          format: "regex",
          input: payload.value,
          pattern: def.pattern.toString(),
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckLowerCase = /* @__PURE__ */ $constructor("$ZodCheckLowerCase", (inst, def) => {
      def.pattern ?? (def.pattern = lowercase);
      $ZodCheckStringFormat.init(inst, def);
    });
    $ZodCheckUpperCase = /* @__PURE__ */ $constructor("$ZodCheckUpperCase", (inst, def) => {
      def.pattern ?? (def.pattern = uppercase);
      $ZodCheckStringFormat.init(inst, def);
    });
    $ZodCheckIncludes = /* @__PURE__ */ $constructor("$ZodCheckIncludes", (inst, def) => {
      $ZodCheck.init(inst, def);
      const escapedRegex = escapeRegex(def.includes);
      const pattern = new RegExp(typeof def.position === "number" ? `^.{${def.position},}${escapedRegex}` : escapedRegex);
      def.pattern = pattern;
      inst._zod.check = (payload) => {
        if (payload.value.includes(def.includes, def.position))
          return;
        payload.issues.push({
          origin: "string",
          code: "invalid_format",
          format: "includes",
          includes: def.includes,
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckStartsWith = /* @__PURE__ */ $constructor("$ZodCheckStartsWith", (inst, def) => {
      $ZodCheck.init(inst, def);
      const pattern = new RegExp(`^${escapeRegex(def.prefix)}.*`);
      def.pattern ?? (def.pattern = pattern);
      inst._zod.check = (payload) => {
        if (payload.value.startsWith(def.prefix))
          return;
        payload.issues.push({
          origin: "string",
          code: "invalid_format",
          format: "starts_with",
          prefix: def.prefix,
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckEndsWith = /* @__PURE__ */ $constructor("$ZodCheckEndsWith", (inst, def) => {
      $ZodCheck.init(inst, def);
      const pattern = new RegExp(`.*${escapeRegex(def.suffix)}$`);
      def.pattern ?? (def.pattern = pattern);
      inst._zod.check = (payload) => {
        if (payload.value.endsWith(def.suffix))
          return;
        payload.issues.push({
          origin: "string",
          code: "invalid_format",
          format: "ends_with",
          suffix: def.suffix,
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckOverwrite = /* @__PURE__ */ $constructor("$ZodCheckOverwrite", (inst, def) => {
      $ZodCheck.init(inst, def);
      inst._zod.check = (payload) => {
        payload.value = def.tx(payload.value);
      };
    });
  }
});

// node_modules/zod/v4/core/doc.js
var Doc;
var init_doc = __esm({
  "node_modules/zod/v4/core/doc.js"() {
    Doc = class {
      constructor(args = [], closed = {}) {
        this.content = [];
        this.indent = 0;
        this.args = args;
        this.closed = closed;
      }
      // the compiler catches a child's throw and keeps writing into this doc, so the indent has to unwind with it
      indented(fn) {
        this.indent += 1;
        try {
          fn(this);
        } finally {
          this.indent -= 1;
        }
      }
      write(arg) {
        if (typeof arg === "function") {
          arg(this, { execution: "sync" });
          arg(this, { execution: "async" });
          return;
        }
        const content = arg;
        const lines = content.split("\n").filter((x) => x);
        const minIndent = Math.min(...lines.map((x) => x.length - x.trimStart().length));
        const dedented = lines.map((x) => x.slice(minIndent)).map((x) => " ".repeat(this.indent * 2) + x);
        for (const line of dedented) {
          this.content.push(line);
        }
      }
      compile() {
        const F = Function;
        const content = this?.content ?? [``];
        const factory = new F(...Object.keys(this.closed), `return function (${this.args.join(", ")}) {
${content.join("\n")}
};`);
        return factory(...Object.values(this.closed));
      }
    };
  }
});

// node_modules/zod/v4/core/versions.js
var version;
var init_versions = __esm({
  "node_modules/zod/v4/core/versions.js"() {
    version = {
      major: 4,
      minor: 6,
      patch: 7
    };
  }
});

// node_modules/zod/v4/core/schemas.js
async function validateAsync2(inst, value2) {
  const ctx = { async: true };
  return toStandardResult(await inst._zod.run({ value: value2, issues: [] }, ctx), ctx);
}
function standardProps(inst) {
  return {
    validate: (value2) => {
      const ctx = { async: false };
      try {
        const r = inst._zod.run({ value: value2, issues: [] }, ctx);
        if (!(r instanceof Promise))
          return toStandardResult(r, ctx);
      } catch (_) {
      }
      return validateAsync2(inst, value2);
    },
    vendor: "zod",
    version: 1
  };
}
function canParseURL(input) {
  try {
    if (typeof URL !== "undefined" && typeof URL.canParse === "function")
      return URL.canParse(input);
    new URL(input);
    return true;
  } catch {
    return false;
  }
}
function validateURL(trimmed2, def) {
  if (!("normalize" in def) && !("hostname" in def) && !("protocol" in def)) {
    return canParseURL(trimmed2) || URL_UNPARSEABLE;
  }
  return parseURLObject(trimmed2, def);
}
function parseURLObject(trimmed2, def) {
  if (!def.normalize && def.protocol?.source === httpProtocol.source && !/^https?:\/\//i.test(trimmed2)) {
    return URL_BAD_FORMAT;
  }
  try {
    if (typeof URL !== "undefined") {
      const URLStatic = URL;
      if (typeof URLStatic.parse === "function")
        return URLStatic.parse(trimmed2) ?? URL_UNPARSEABLE;
    }
    return new URL(trimmed2);
  } catch {
    return URL_UNPARSEABLE;
  }
}
function stripTabAndNewline(value2) {
  return value2.replace(asciiTabOrNewline, "");
}
function urlHostnameOk(url, hostname) {
  hostname.lastIndex = 0;
  return hostname.test(url.hostname);
}
function urlProtocolOk(url, protocol) {
  protocol.lastIndex = 0;
  return protocol.test(url.protocol.endsWith(":") ? url.protocol.slice(0, -1) : url.protocol);
}
function isValidIPv6(value2) {
  if (!ipv6Alphabet.test(value2))
    return false;
  return canParseURL(`http://[${value2}]`);
}
function isValidCIDRv6(value2) {
  const parts = value2.split("/");
  if (parts.length !== 2)
    return false;
  const [address, prefix] = parts;
  if (!prefix)
    return false;
  const prefixNum = Number(prefix);
  if (`${prefixNum}` !== prefix)
    return false;
  if (prefixNum < 0 || prefixNum > 128)
    return false;
  return isValidIPv6(address);
}
function isValidBase64(data) {
  if (data === "")
    return true;
  if (/\s/.test(data))
    return false;
  if (data.length % 4 !== 0)
    return false;
  try {
    atob(data);
    return true;
  } catch {
    return false;
  }
}
function isValidBase64URL(data) {
  if (!base64urlCharset.test(data))
    return false;
  const base642 = data.replace(/[-_]/g, (c) => c === "-" ? "+" : "/");
  const padded2 = base642.padEnd(Math.ceil(base642.length / 4) * 4, "=");
  return isValidBase64(padded2);
}
function isValidJWT(token, algorithm = null) {
  try {
    const tokensParts = token.split(".");
    if (tokensParts.length !== 3)
      return false;
    const [header] = tokensParts;
    if (!header)
      return false;
    const parsedHeader = JSON.parse(atob(header));
    if ("typ" in parsedHeader && parsedHeader?.typ !== "JWT")
      return false;
    if (!parsedHeader.alg)
      return false;
    if (algorithm && (!("alg" in parsedHeader) || parsedHeader.alg !== algorithm))
      return false;
    return true;
  } catch {
    return false;
  }
}
function capSize(inst, size) {
  const caps = sizeCaps(inst._zod.def.checks);
  if (!caps.length)
    return;
  const cap = Math.min(...caps.map((c) => c[0]));
  const parse4 = inst._zod.parse;
  inst._zod.parse = (payload, ctx) => {
    const n = size(payload.value);
    if (n > cap && !ctx?.skipChecks && ctx?.direction !== "backward") {
      for (const [max, ch] of sizeCaps(inst._zod.def.checks)) {
        if (n > max && ch._zod.def.when(payload)) {
          const start2 = payload.issues.length;
          ch._zod.check(payload);
          payload.issues[start2].continue = false;
          attachSchema(payload.issues, start2, inst);
          return payload;
        }
      }
    }
    return parse4(payload, ctx);
  };
}
function handleArrayResult(result, final, index) {
  if (result.issues.length) {
    final.issues.push(...prefixIssues(index, result.issues));
  }
  final.value[index] = result.value;
}
function handlePropertyResult(result, final, key, input, optin, optout) {
  const isPresent = key in input;
  const isOptionalOut = optout === "optional";
  if (!isPresent && isOptionalOut && optin === "optional") {
    return;
  }
  if (result.issues.length) {
    if (optin !== void 0 && isOptionalOut && !isPresent) {
      return;
    }
    final.issues.push(...prefixIssues(key, result.issues));
  }
  if (!isPresent && optin === void 0) {
    if (!result.issues.length) {
      final.issues.push({
        code: "invalid_type",
        expected: "nonoptional",
        input: void 0,
        path: [key]
      });
    }
    return;
  }
  if (result.value === void 0) {
    if (isPresent || optin === "defaulted" && !isOptionalOut) {
      final.value[key] = void 0;
    }
  } else {
    final.value[key] = result.value;
  }
}
function normalizeDef(def) {
  const keys = Object.keys(def.shape);
  const ownSymbols = Object.getOwnPropertySymbols(def.shape);
  const symbolKeys = ownSymbols.length ? ownSymbols : NO_SYMBOL_KEYS;
  const allKeys = symbolKeys.length ? [...keys, ...symbolKeys] : keys;
  for (const k of allKeys) {
    if (!def.shape?.[k]?._zod?.traits?.has("$ZodType")) {
      throw new Error(`Invalid element at key "${String(k)}": expected a Zod schema`);
    }
  }
  const okeys = optionalKeys(def.shape);
  return {
    ...def,
    allKeys,
    symbolKeys,
    // string-only: handleCatchall matches it against `for...in`, which never yields a symbol
    keySet: new Set(keys),
    numKeys: keys.length,
    optionalKeys: new Set(okeys)
  };
}
function handleCatchall(proms, input, payload, ctx, def, inst, abortEarly) {
  const unrecognized = [];
  const keySet = def.keySet;
  const _catchall = def.catchall._zod;
  const t = _catchall.def.type;
  const optin = _catchall.optin;
  const optout = _catchall.optout;
  let seen = 0;
  for (const key in input) {
    if (abortEarly && payload.issues.length !== seen) {
      if (aborted(payload, seen))
        break;
      seen = payload.issues.length;
    }
    if (keySet.has(key))
      continue;
    if (key === "__proto__") {
      if (t === "never")
        unrecognized.push(key);
      continue;
    }
    if (t === "never") {
      unrecognized.push(key);
      continue;
    }
    const r = _catchall.run({ value: input[key], issues: [] }, ctx);
    if (r instanceof Promise) {
      proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
    } else {
      handlePropertyResult(r, payload, key, input, optin, optout);
    }
  }
  if (unrecognized.length) {
    payload.issues.push({
      code: "unrecognized_keys",
      keys: unrecognized,
      input,
      inst,
      // Describes the shape of the input, not the validity of the parsed value, so it never aborts. The parse still fails; the schema's own checks just get to run first, and an enclosing intersection can reconcile the key against a sibling operand.
      continue: true
    });
  }
  if (!proms.length)
    return payload;
  return Promise.all(proms).then(() => {
    return payload;
  });
}
function handleUnionResults(results, final, inst, ctx) {
  for (const result of results) {
    if (result.issues.length === 0) {
      final.value = result.value;
      return final;
    }
  }
  const nonaborted = results.filter((r) => !aborted(r));
  if (nonaborted.length === 1) {
    final.value = nonaborted[0].value;
    return nonaborted[0];
  }
  final.issues.push({
    code: "invalid_union",
    input: final.value,
    inst,
    errors: results.map((result) => result.issues.map((iss) => finalizeIssue(iss, ctx, config())))
  });
  return final;
}
function mergeValues(a, b) {
  if (a === b) {
    return { valid: true, data: a };
  }
  if (a instanceof Date && b instanceof Date && +a === +b) {
    return { valid: true, data: a };
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    const bKeys = Object.keys(b);
    const sharedKeys = Object.keys(a).filter((key) => bKeys.indexOf(key) !== -1);
    const newObj = { ...a, ...b };
    if (Object.prototype.hasOwnProperty.call(newObj, "__proto__"))
      delete newObj.__proto__;
    for (const key of sharedKeys) {
      if (key === "__proto__")
        continue;
      const sharedValue = mergeValues(a[key], b[key]);
      if (!sharedValue.valid) {
        return {
          valid: false,
          mergeErrorPath: [key, ...sharedValue.mergeErrorPath]
        };
      }
      newObj[key] = sharedValue.data;
    }
    return { valid: true, data: newObj };
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) {
      return { valid: false, mergeErrorPath: [] };
    }
    const newArray = [];
    for (let index = 0; index < a.length; index++) {
      const itemA = a[index];
      const itemB = b[index];
      const sharedValue = mergeValues(itemA, itemB);
      if (!sharedValue.valid) {
        return {
          valid: false,
          mergeErrorPath: [index, ...sharedValue.mergeErrorPath]
        };
      }
      newArray.push(sharedValue.data);
    }
    return { valid: true, data: newArray };
  }
  return { valid: false, mergeErrorPath: [] };
}
function handleIntersectionResults(result, left, right) {
  const unrecKeys = /* @__PURE__ */ new Map();
  let unrecIssue;
  const keyIssues = /* @__PURE__ */ new Map();
  const collect = (iss, side2) => {
    let keys;
    if (iss.code === "unrecognized_keys" && !iss.path?.length) {
      unrecIssue ?? (unrecIssue = iss);
      keys = iss.keys;
    } else if (iss.code === "invalid_key" && iss.origin === "record" && iss.path?.length === 1) {
      const k = String(iss.path[0]);
      if (!keyIssues.has(k))
        keyIssues.set(k, iss);
      keys = [k];
    } else {
      return false;
    }
    for (const k of keys) {
      if (!unrecKeys.has(k))
        unrecKeys.set(k, {});
      unrecKeys.get(k)[side2] = true;
    }
    return true;
  };
  for (const iss of left.issues) {
    if (!collect(iss, "l"))
      result.issues.push(iss);
  }
  for (const iss of right.issues) {
    if (!collect(iss, "r"))
      result.issues.push(iss);
  }
  const bothKeys = [...unrecKeys].filter(([, f]) => f.l && f.r).map(([k]) => k);
  if (bothKeys.length) {
    const aggregated = unrecIssue ? bothKeys.filter((k) => unrecIssue.keys.includes(k)) : [];
    if (aggregated.length)
      result.issues.push({ ...unrecIssue, keys: aggregated });
    for (const k of bothKeys) {
      if (!aggregated.includes(k) && keyIssues.has(k))
        result.issues.push(keyIssues.get(k));
    }
  }
  const merged = mergeValues(left.value, right.value);
  if (!merged.valid) {
    if (aborted(result))
      return result;
    throw new Error(`Unmergable intersection. Error path: ${JSON.stringify(merged.mergeErrorPath)}`);
  }
  result.value = merged.data;
  return result;
}
function handleOptionalResult(payload, result) {
  payload.value = result.issues.length ? void 0 : result.value;
  return payload;
}
function handleDefaultResult(payload, def) {
  if (payload.value === void 0) {
    payload.value = def.defaultValue;
  }
  return payload;
}
function handleNonOptionalResult(payload, inst) {
  if (!payload.issues.length && payload.value === void 0) {
    payload.issues.push({
      code: "invalid_type",
      expected: "nonoptional",
      input: payload.value,
      inst
    });
  }
  return payload;
}
function handleCatchResult(payload, result, def, ctx) {
  if (!result.issues.length) {
    payload.value = result.value;
    if (result.memo)
      payload.memo = true;
    return payload;
  }
  payload.value = def.catchValue({
    ...result,
    value: payload.value,
    error: {
      issues: result.issues.map((iss) => finalizeIssue(iss, ctx, config()))
    },
    input: payload.value
  });
  return payload;
}
function handlePipeResult(left, next, ctx) {
  if (left.issues.some((iss) => iss.code !== "unrecognized_keys")) {
    left.aborted = true;
    return left;
  }
  return next._zod.run({ value: left.value, issues: left.issues }, ctx);
}
function handleReadonlyResult(payload) {
  if (!payload.memo)
    payload.value = Object.freeze(payload.value);
  return payload;
}
function handleRefineResult(result, payload, input, inst) {
  if (!result) {
    const _iss = {
      code: "custom",
      input,
      inst,
      // incorporates params.error into issue reporting
      path: [...inst._zod.def.path ?? []],
      // incorporates params.error into issue reporting
      continue: !inst._zod.def.abort
      // params: inst._zod.def.params,
    };
    if (inst._zod.def.params)
      _iss.params = inst._zod.def.params;
    payload.issues.push(issue(_iss));
  }
}
var $ZodType, toStandardResult, $ZodString, $ZodStringFormat, $ZodGUID, $ZodUUID, $ZodEmail, URL_BAD_FORMAT, URL_UNPARSEABLE, asciiTabOrNewline, $ZodURL, $ZodEmoji, $ZodNanoID, $ZodCUID, $ZodCUID2, $ZodULID, $ZodXID, $ZodKSUID, $ZodISODateTime, $ZodISODate, $ZodISOTime, $ZodISODuration, $ZodIPv4, ipv6Alphabet, $ZodIPv6, $ZodCIDRv4, $ZodCIDRv6, base64Charset, $ZodBase64, base64urlCharset, $ZodBase64URL, $ZodE164, $ZodJWT, $ZodNumber, $ZodNumberFormat, $ZodBoolean, $ZodBigInt, $ZodNull, $ZodUnknown, $ZodNever, $ZodDate, arraySize, $ZodArray, NO_SYMBOL_KEYS, $ZodObject, $ZodObjectJIT, $ZodUnion, $ZodIntersection, $ZodRecord, $ZodEnum, $ZodTransform, $ZodOptional, $ZodExactOptional, $ZodNullable, $ZodDefault, $ZodPrefault, $ZodNonOptional, $ZodCatch, $ZodPipe, $ZodPreprocess, $ZodReadonly, $ZodCustom;
var init_schemas = __esm({
  "node_modules/zod/v4/core/schemas.js"() {
    init_checks();
    init_core();
    init_doc();
    init_regexes();
    init_util();
    init_versions();
    init_util();
    $ZodType = /* @__PURE__ */ $constructor("$ZodType", (inst, def) => {
      var _a3;
      inst ?? (inst = {});
      inst._zod.def = def;
      inst._zod.bag = inst._zod.bag || {};
      inst._zod.version = version;
      const defChecks = inst._zod.def.checks;
      const checks = inst._zod.traits.has("$ZodCheck") ? [inst, ...defChecks ?? []] : defChecks?.length ? [...defChecks] : [];
      for (const ch of checks) {
        for (const fn of ch._zod.onattach) {
          fn(inst);
        }
      }
      if (checks.length === 0) {
        (_a3 = inst._zod).deferred ?? (_a3.deferred = []);
        inst._zod.deferred?.push(() => {
          inst._zod.run = inst._zod.parse;
        });
      } else {
        const runChecks = (payload, checks2, ctx) => {
          if (payload.memo)
            return payload;
          let isAborted = aborted(payload);
          let asyncResult;
          for (const ch of checks2) {
            if (ch._zod.def.when) {
              if (explicitlyAborted(payload))
                continue;
              const shouldRun = ch._zod.def.when(payload);
              if (!shouldRun)
                continue;
            } else if (isAborted) {
              continue;
            }
            const currLen = payload.issues.length;
            const _ = ch._zod.check(payload);
            if (_ instanceof Promise && ctx?.async === false) {
              throw new $ZodAsyncError();
            }
            if (asyncResult || _ instanceof Promise) {
              asyncResult = (asyncResult ?? Promise.resolve()).then(async () => {
                await _;
                const nextLen = payload.issues.length;
                if (nextLen === currLen)
                  return;
                attachSchema(payload.issues, currLen, inst);
                if (!isAborted)
                  isAborted = aborted(payload, currLen);
              });
            } else {
              const nextLen = payload.issues.length;
              if (nextLen === currLen)
                continue;
              attachSchema(payload.issues, currLen, inst);
              if (!isAborted)
                isAborted = aborted(payload, currLen);
            }
          }
          if (asyncResult) {
            return asyncResult.then(() => {
              return payload;
            });
          }
          return payload;
        };
        const handleCanaryResult = (canary, payload, ctx) => {
          if (aborted(canary)) {
            canary.aborted = true;
            return canary;
          }
          const checkResult = runChecks(payload, checks, ctx);
          if (checkResult instanceof Promise) {
            if (ctx.async === false)
              throw new $ZodAsyncError();
            return checkResult.then((checkResult2) => inst._zod.parse(checkResult2, ctx));
          }
          return inst._zod.parse(checkResult, ctx);
        };
        inst._zod.run = (payload, ctx) => {
          if (ctx.skipChecks) {
            return inst._zod.parse(payload, ctx);
          }
          if (ctx.direction === "backward") {
            const canary = inst._zod.parse({ value: payload.value, issues: [] }, { ...ctx, skipChecks: true });
            if (canary instanceof Promise) {
              return canary.then((canary2) => {
                return handleCanaryResult(canary2, payload, ctx);
              });
            }
            return handleCanaryResult(canary, payload, ctx);
          }
          const result = inst._zod.parse(payload, ctx);
          if (result instanceof Promise) {
            if (ctx.async === false)
              throw new $ZodAsyncError();
            return result.then((result2) => runChecks(result2, checks, ctx));
          }
          return runChecks(result, checks, ctx);
        };
      }
    }, {
      // Wrappers extend this by installing a richer factory over it; reading it eagerly would defeat the laziness.
      get "~standard"() {
        return hide(this, "~standard", standardProps(this));
      },
      set "~standard"(value2) {
        own(this, "~standard", value2);
      }
    });
    toStandardResult = (r, ctx) => r.issues.length ? { issues: r.issues.map((iss) => finalizeIssue(iss, ctx, config())) } : { value: r.value };
    $ZodString = /* @__PURE__ */ $constructor("$ZodString", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = def.pattern ?? anyString;
      inst._zod.parse = (payload, _) => {
        if (def.coerce)
          try {
            payload.value = String(payload.value);
          } catch (_2) {
          }
        if (typeof payload.value === "string")
          return payload;
        payload.issues.push({
          expected: "string",
          code: "invalid_type",
          input: payload.value,
          inst
        });
        return payload;
      };
    });
    $ZodStringFormat = /* @__PURE__ */ $constructor("$ZodStringFormat", (inst, def) => {
      $ZodCheckStringFormat.init(inst, def);
      $ZodString.init(inst, def);
    });
    $ZodGUID = /* @__PURE__ */ $constructor("$ZodGUID", (inst, def) => {
      def.pattern ?? (def.pattern = guid);
      $ZodStringFormat.init(inst, def);
    });
    $ZodUUID = /* @__PURE__ */ $constructor("$ZodUUID", (inst, def) => {
      if (def.version) {
        const versionMap = {
          v1: 1,
          v2: 2,
          v3: 3,
          v4: 4,
          v5: 5,
          v6: 6,
          v7: 7,
          v8: 8
        };
        const v = versionMap[def.version];
        if (v === void 0)
          throw new Error(`Invalid UUID version: "${def.version}"`);
        def.pattern ?? (def.pattern = uuid(v));
      } else
        def.pattern ?? (def.pattern = uuid());
      $ZodStringFormat.init(inst, def);
    });
    $ZodEmail = /* @__PURE__ */ $constructor("$ZodEmail", (inst, def) => {
      def.pattern ?? (def.pattern = email);
      $ZodStringFormat.init(inst, def);
    });
    URL_BAD_FORMAT = 1;
    URL_UNPARSEABLE = 2;
    asciiTabOrNewline = /[\t\n\r]/g;
    $ZodURL = /* @__PURE__ */ $constructor("$ZodURL", (inst, def) => {
      $ZodStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        try {
          const trimmed2 = payload.value.trim();
          const url = validateURL(trimmed2, def);
          if (url === URL_BAD_FORMAT) {
            payload.issues.push({
              code: "invalid_format",
              format: "url",
              note: "Invalid URL format",
              input: payload.value,
              inst,
              continue: !def.abort
            });
            return;
          }
          if (url === URL_UNPARSEABLE) {
            payload.issues.push({
              code: "invalid_format",
              format: "url",
              input: payload.value,
              inst,
              continue: !def.abort
            });
            return;
          }
          if (url === true) {
            payload.value = stripTabAndNewline(trimmed2);
            return;
          }
          if (def.hostname && !urlHostnameOk(url, def.hostname)) {
            payload.issues.push({
              code: "invalid_format",
              format: "url",
              note: "Invalid hostname",
              pattern: def.hostname.source,
              input: payload.value,
              inst,
              continue: !def.abort
            });
          }
          if (def.protocol && !urlProtocolOk(url, def.protocol)) {
            payload.issues.push({
              code: "invalid_format",
              format: "url",
              note: "Invalid protocol",
              pattern: def.protocol.source,
              input: payload.value,
              inst,
              continue: !def.abort
            });
          }
          payload.value = def.normalize ? url.href : stripTabAndNewline(trimmed2);
          return;
        } catch (_) {
          payload.issues.push({
            code: "invalid_format",
            format: "url",
            input: payload.value,
            inst,
            continue: !def.abort
          });
        }
      };
    });
    $ZodEmoji = /* @__PURE__ */ $constructor("$ZodEmoji", (inst, def) => {
      def.pattern ?? (def.pattern = emoji());
      $ZodStringFormat.init(inst, def);
    });
    $ZodNanoID = /* @__PURE__ */ $constructor("$ZodNanoID", (inst, def) => {
      if (def.length !== void 0 && (!Number.isInteger(def.length) || def.length < 1))
        throw new Error(`Invalid nanoid length: ${def.length}`);
      def.pattern ?? (def.pattern = def.length === void 0 ? nanoid : nanoidOfLength(def.length));
      $ZodStringFormat.init(inst, def);
    });
    $ZodCUID = /* @__PURE__ */ $constructor("$ZodCUID", (inst, def) => {
      def.pattern ?? (def.pattern = cuid);
      $ZodStringFormat.init(inst, def);
    });
    $ZodCUID2 = /* @__PURE__ */ $constructor("$ZodCUID2", (inst, def) => {
      def.pattern ?? (def.pattern = cuid2);
      $ZodStringFormat.init(inst, def);
    });
    $ZodULID = /* @__PURE__ */ $constructor("$ZodULID", (inst, def) => {
      def.pattern ?? (def.pattern = ulid);
      $ZodStringFormat.init(inst, def);
    });
    $ZodXID = /* @__PURE__ */ $constructor("$ZodXID", (inst, def) => {
      def.pattern ?? (def.pattern = xid);
      $ZodStringFormat.init(inst, def);
    });
    $ZodKSUID = /* @__PURE__ */ $constructor("$ZodKSUID", (inst, def) => {
      def.pattern ?? (def.pattern = ksuid);
      $ZodStringFormat.init(inst, def);
    });
    $ZodISODateTime = /* @__PURE__ */ $constructor("$ZodISODateTime", (inst, def) => {
      def.pattern ?? (def.pattern = datetime(def));
      $ZodStringFormat.init(inst, def);
    });
    $ZodISODate = /* @__PURE__ */ $constructor("$ZodISODate", (inst, def) => {
      def.pattern ?? (def.pattern = date);
      $ZodStringFormat.init(inst, def);
    });
    $ZodISOTime = /* @__PURE__ */ $constructor("$ZodISOTime", (inst, def) => {
      def.pattern ?? (def.pattern = time(def));
      $ZodStringFormat.init(inst, def);
    });
    $ZodISODuration = /* @__PURE__ */ $constructor("$ZodISODuration", (inst, def) => {
      def.pattern ?? (def.pattern = duration);
      $ZodStringFormat.init(inst, def);
    });
    $ZodIPv4 = /* @__PURE__ */ $constructor("$ZodIPv4", (inst, def) => {
      def.pattern ?? (def.pattern = ipv4);
      $ZodStringFormat.init(inst, def);
    });
    ipv6Alphabet = /^[0-9a-fA-F:.]+$/;
    $ZodIPv6 = /* @__PURE__ */ $constructor("$ZodIPv6", (inst, def) => {
      def.pattern ?? (def.pattern = ipv6);
      $ZodStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        if (!isValidIPv6(payload.value)) {
          payload.issues.push({
            code: "invalid_format",
            format: "ipv6",
            input: payload.value,
            inst,
            continue: !def.abort
          });
        }
      };
    });
    $ZodCIDRv4 = /* @__PURE__ */ $constructor("$ZodCIDRv4", (inst, def) => {
      def.pattern ?? (def.pattern = cidrv4);
      $ZodStringFormat.init(inst, def);
    });
    $ZodCIDRv6 = /* @__PURE__ */ $constructor("$ZodCIDRv6", (inst, def) => {
      def.pattern ?? (def.pattern = cidrv6);
      $ZodStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        if (!isValidCIDRv6(payload.value)) {
          payload.issues.push({
            code: "invalid_format",
            format: "cidrv6",
            input: payload.value,
            inst,
            continue: !def.abort
          });
        }
      };
    });
    base64Charset = /^[0-9a-zA-Z+/]*={0,2}$/;
    $ZodBase64 = /* @__PURE__ */ $constructor("$ZodBase64", (inst, def) => {
      def.pattern ?? (def.pattern = base64Charset);
      $ZodStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        if (isValidBase64(payload.value))
          return;
        payload.issues.push({
          code: "invalid_format",
          format: "base64",
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    base64urlCharset = /^[A-Za-z0-9_-]*$/;
    $ZodBase64URL = /* @__PURE__ */ $constructor("$ZodBase64URL", (inst, def) => {
      def.pattern ?? (def.pattern = base64urlCharset);
      $ZodStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        if (isValidBase64URL(payload.value))
          return;
        payload.issues.push({
          code: "invalid_format",
          format: "base64url",
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodE164 = /* @__PURE__ */ $constructor("$ZodE164", (inst, def) => {
      def.pattern ?? (def.pattern = e164);
      $ZodStringFormat.init(inst, def);
    });
    $ZodJWT = /* @__PURE__ */ $constructor("$ZodJWT", (inst, def) => {
      $ZodStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        if (isValidJWT(payload.value, def.alg))
          return;
        payload.issues.push({
          code: "invalid_format",
          format: "jwt",
          input: payload.value,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodNumber = /* @__PURE__ */ $constructor("$ZodNumber", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = number;
      inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
          try {
            payload.value = Number(payload.value);
          } catch (_) {
          }
        const input = payload.value;
        if (typeof input === "number" && !Number.isNaN(input) && Number.isFinite(input)) {
          return payload;
        }
        const received = typeof input === "number" ? Number.isNaN(input) ? "NaN" : !Number.isFinite(input) ? String(input) : void 0 : void 0;
        payload.issues.push({
          expected: "number",
          code: "invalid_type",
          input,
          inst,
          ...received ? { received } : {}
        });
        return payload;
      };
    });
    $ZodNumberFormat = /* @__PURE__ */ $constructor("$ZodNumberFormat", (inst, def) => {
      $ZodCheckNumberFormat.init(inst, def);
      $ZodNumber.init(inst, def);
    });
    $ZodBoolean = /* @__PURE__ */ $constructor("$ZodBoolean", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = boolean;
      inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
          try {
            payload.value = Boolean(payload.value);
          } catch (_) {
          }
        const input = payload.value;
        if (typeof input === "boolean")
          return payload;
        payload.issues.push({
          expected: "boolean",
          code: "invalid_type",
          input,
          inst
        });
        return payload;
      };
    });
    $ZodBigInt = /* @__PURE__ */ $constructor("$ZodBigInt", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = bigint;
      inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
          try {
            payload.value = BigInt(payload.value);
          } catch (_) {
          }
        if (typeof payload.value === "bigint")
          return payload;
        payload.issues.push({
          expected: "bigint",
          code: "invalid_type",
          input: payload.value,
          inst
        });
        return payload;
      };
    });
    $ZodNull = /* @__PURE__ */ $constructor("$ZodNull", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = _null;
      inst._zod.values = /* @__PURE__ */ new Set([null]);
      inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (input === null)
          return payload;
        payload.issues.push({
          expected: "null",
          code: "invalid_type",
          input,
          inst
        });
        return payload;
      };
    });
    $ZodUnknown = /* @__PURE__ */ $constructor("$ZodUnknown", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.parse = (payload) => payload;
    });
    $ZodNever = /* @__PURE__ */ $constructor("$ZodNever", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.parse = (payload, _ctx) => {
        payload.issues.push({
          expected: "never",
          code: "invalid_type",
          input: payload.value,
          inst
        });
        return payload;
      };
    });
    $ZodDate = /* @__PURE__ */ $constructor("$ZodDate", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.parse = (payload, _ctx) => {
        if (def.coerce) {
          try {
            payload.value = new Date(payload.value);
          } catch (_err) {
          }
        }
        const input = payload.value;
        const isDate = input instanceof Date;
        const isValidDate = isDate && !Number.isNaN(input.getTime());
        if (isValidDate)
          return payload;
        payload.issues.push({
          expected: "date",
          code: "invalid_type",
          input,
          ...isDate ? { received: "Invalid Date" } : {},
          inst
        });
        return payload;
      };
    });
    arraySize = (input) => Array.isArray(input) ? input.length : -1;
    $ZodArray = /* @__PURE__ */ $constructor("$ZodArray", (inst, def) => {
      $ZodType.init(inst, def);
      const memo2 = globalConfig.memoizer;
      memo2?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!Array.isArray(input)) {
          payload.issues.push({
            expected: "array",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        payload.value = memo2 ? memo2.alloc(inst, payload, Array(input.length), ctx) : Array(input.length);
        const proms = [];
        const abortEarly = ctx?.abortEarly;
        for (let i = 0; i < input.length; i++) {
          const item = input[i];
          const result = def.element._zod.run({
            value: item,
            issues: []
          }, ctx);
          if (result instanceof Promise) {
            proms.push(result.then((result2) => handleArrayResult(result2, payload, i)));
          } else {
            handleArrayResult(result, payload, i);
            if (abortEarly && result.issues.length !== 0 && aborted(result))
              break;
          }
        }
        if (proms.length) {
          return Promise.all(proms).then(() => payload);
        }
        return payload;
      };
      capSize(inst, arraySize);
    });
    NO_SYMBOL_KEYS = [];
    $ZodObject = /* @__PURE__ */ $constructor("$ZodObject", (inst, def) => {
      $ZodType.init(inst, def);
      const desc = Object.getOwnPropertyDescriptor(def, "shape");
      const sh = desc?.get ? desc.get.raw : def.shape ?? {};
      if (sh) {
        const get = () => {
          const newSh = { ...sh };
          Object.defineProperty(def, "shape", { value: newSh });
          get.raw = newSh;
          return newSh;
        };
        get.raw = sh;
        Object.defineProperty(def, "shape", { get });
      }
      const _normalized = cached(() => normalizeDef(def));
      defineLazyInternal(inst, "propValues", (zod) => {
        const shape = zod.def.shape;
        const propValues = {};
        for (const key in shape) {
          const field2 = shape[key]._zod;
          if (field2.values) {
            if (!Object.prototype.hasOwnProperty.call(propValues, key)) {
              assignProp(propValues, key, /* @__PURE__ */ new Set());
            }
            for (const v of field2.values)
              propValues[key].add(v);
            if (field2.optin !== void 0)
              propValues[key].add(void 0);
          }
        }
        return propValues;
      });
      const isObject2 = isObject;
      const catchall = def.catchall;
      let value2;
      const memo2 = globalConfig.memoizer;
      memo2?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        value2 ?? (value2 = _normalized.value);
        const input = payload.value;
        if (!isObject2(input)) {
          payload.issues.push({
            expected: "object",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        payload.value = memo2 ? memo2.alloc(inst, payload, {}, ctx) : {};
        const proms = [];
        const shape = value2.shape;
        const abortEarly = ctx?.abortEarly;
        let seen = payload.issues.length;
        for (const key of value2.allKeys) {
          if (abortEarly && payload.issues.length !== seen) {
            if (aborted(payload, seen))
              break;
            seen = payload.issues.length;
          }
          if (key === "__proto__")
            continue;
          const el = shape[key];
          const optin = el._zod.optin;
          const optout = el._zod.optout;
          const r = el._zod.run({ value: input[key], issues: [] }, ctx);
          if (r instanceof Promise) {
            proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
          } else {
            handlePropertyResult(r, payload, key, input, optin, optout);
          }
        }
        if (!catchall) {
          return proms.length ? Promise.all(proms).then(() => payload) : payload;
        }
        return handleCatchall(proms, input, payload, ctx, _normalized.value, inst, abortEarly === true);
      };
    });
    $ZodObjectJIT = /* @__PURE__ */ $constructor("$ZodObjectJIT", (inst, def) => {
      $ZodObject.init(inst, def);
      const superParse = inst._zod.parse;
      const _normalized = cached(() => normalizeDef(def));
      const memo2 = globalConfig.memoizer;
      const generateFastpass = (shape) => {
        const normalized = _normalized.value;
        const syms = normalized.symbolKeys;
        const doc = new Doc(["payload", "ctx"], { shape, inst, memo: memo2, syms });
        const parseStr = (k) => `shape[${k}]._zod.run({ value: input[${k}], issues: [] }, ctx)`;
        const prefixStr = (id, k) => `
          let ${id}_ab = false;
          for (let i = 0; i < ${id}.issues.length; i++) {
            const iss = ${id}.issues[i];
            iss.path = iss.path ? [${k}, ...iss.path] : [${k}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${id}_ab = true;
          }
          if (${id}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`;
        doc.write(`const input = payload.value;`);
        const ids = /* @__PURE__ */ Object.create(null);
        let counter = 0;
        for (const key of normalized.allKeys) {
          ids[key] = `key_${counter++}`;
        }
        doc.write(memo2 ? `const newResult = memo.alloc(inst, payload, {}, ctx);` : `const newResult = {};`);
        for (const key of normalized.allKeys) {
          if (key === "__proto__")
            continue;
          const id = ids[key];
          const k = typeof key === "symbol" ? `syms[${syms.indexOf(key)}]` : esc(key);
          const isPresent = `${k} in input`;
          const schema = shape[key];
          const optin = schema?._zod?.optin;
          const isOptionalIn = optin !== void 0;
          const isOptionalOut = schema?._zod?.optout === "optional";
          doc.write(`const ${id} = ${parseStr(k)};`);
          if (isOptionalIn && isOptionalOut) {
            const assign = optin === "optional" ? `${id}_present` : `${id}.value !== undefined || ${id}_present`;
            doc.write(`
        const ${id}_present = ${isPresent};
        if (!${id}.issues.length || ${id}_present) {
          if (${id}.issues.length) {${prefixStr(id, k)}
          }

          if (${assign}) {
            newResult[${k}] = ${id}.value;
          }
        }

      `);
          } else if (!isOptionalIn) {
            doc.write(`
        const ${id}_present = ${isPresent};
        if (${id}.issues.length) {${prefixStr(id, k)}
        }
        if (!${id}_present && !${id}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${k}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${id}_present) {
          newResult[${k}] = ${id}.value;
        }

      `);
          } else {
            doc.write(`
        if (${id}.issues.length) {${prefixStr(id, k)}
        }
      `);
            if (optin === "defaulted") {
              doc.write(`newResult[${k}] = ${id}.value;`);
            } else {
              doc.write(`
        if (${id}.value !== undefined || ${isPresent}) {
          newResult[${k}] = ${id}.value;
        }
      `);
            }
          }
        }
        doc.write(`payload.value = newResult;`);
        doc.write(`return payload;`);
        return doc.compile();
      };
      let fastpass;
      const isObject2 = isObject;
      const jit = !globalConfig.jitless;
      const allowsEval2 = allowsEval;
      const fastEnabled = jit && allowsEval2.value;
      const catchall = def.catchall;
      let value2;
      inst._zod.parse = (payload, ctx) => {
        value2 ?? (value2 = _normalized.value);
        const input = payload.value;
        if (!isObject2(input)) {
          payload.issues.push({
            expected: "object",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        if (jit && fastEnabled && ctx?.async === false && ctx.jitless !== true) {
          if (!fastpass)
            fastpass = generateFastpass(def.shape);
          payload = fastpass(payload, ctx);
          if (!catchall)
            return payload;
          return handleCatchall([], input, payload, ctx, value2, inst, ctx?.abortEarly === true);
        }
        return superParse(payload, ctx);
      };
    });
    $ZodUnion = /* @__PURE__ */ $constructor("$ZodUnion", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "optin", (zod) => zod.def.options.some((o) => o._zod.optin === "defaulted") ? "defaulted" : zod.def.options.some((o) => o._zod.optin !== void 0) ? "optional" : void 0);
      defineLazyInternal(inst, "optout", (zod) => zod.def.options.some((o) => o._zod.optout === "optional") ? "optional" : void 0);
      defineLazyInternal(inst, "values", (zod) => {
        if (zod.def.options.every((o) => o._zod.values)) {
          return new Set(zod.def.options.flatMap((option) => Array.from(option._zod.values)));
        }
        return void 0;
      });
      defineLazyInternal(inst, "pattern", (zod) => {
        if (zod.def.options.every((o) => o._zod.pattern)) {
          const patterns = zod.def.options.map((o) => o._zod.pattern);
          return new RegExp(`^(${patterns.map((p) => cleanRegex(p.source)).join("|")})$`);
        }
        return void 0;
      });
      const first = def.options.length === 1 ? def.options[0]._zod.run : null;
      inst._zod.parse = (payload, ctx) => {
        if (first) {
          return first(payload, ctx);
        }
        let async = false;
        const results = [];
        for (const option of def.options) {
          const result = option._zod.run({
            value: payload.value,
            issues: []
          }, ctx);
          if (result instanceof Promise) {
            results.push(result);
            async = true;
          } else {
            if (result.issues.length === 0)
              return result;
            results.push(result);
          }
        }
        if (!async)
          return handleUnionResults(results, payload, inst, ctx);
        return Promise.all(results).then((results2) => {
          return handleUnionResults(results2, payload, inst, ctx);
        });
      };
    });
    $ZodIntersection = /* @__PURE__ */ $constructor("$ZodIntersection", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        const left = def.left._zod.run({ value: input, issues: [] }, ctx);
        const right = def.right._zod.run({ value: input, issues: [] }, ctx);
        const async = left instanceof Promise || right instanceof Promise;
        if (async) {
          return Promise.all([left, right]).then(([left2, right2]) => {
            return handleIntersectionResults(payload, left2, right2);
          });
        }
        return handleIntersectionResults(payload, left, right);
      };
    });
    $ZodRecord = /* @__PURE__ */ $constructor("$ZodRecord", (inst, def) => {
      $ZodType.init(inst, def);
      const memo2 = globalConfig.memoizer;
      memo2?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!isPlainObject(input)) {
          payload.issues.push({
            expected: "record",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        const proms = [];
        const values = def.keyType._zod.values;
        if (values && !def.partial) {
          payload.value = memo2 ? memo2.alloc(inst, payload, {}, ctx) : {};
          const recordKeys = /* @__PURE__ */ new Set();
          for (const key of values) {
            if (typeof key === "string" || typeof key === "number" || typeof key === "symbol") {
              recordKeys.add(typeof key === "number" ? key.toString() : key);
              if (key === "__proto__")
                continue;
              const keyResult = def.keyType._zod.run({ value: key, issues: [] }, ctx);
              if (keyResult instanceof Promise) {
                throw new Error("Async schemas not supported in object keys currently");
              }
              if (keyResult.issues.length) {
                payload.issues.push({
                  code: "invalid_key",
                  origin: "record",
                  issues: keyResult.issues.map((iss) => finalizeIssue(iss, ctx, config())),
                  input: key,
                  path: [key],
                  inst
                });
                continue;
              }
              const outKey = keyResult.value;
              if (outKey === "__proto__")
                continue;
              const result = def.valueType._zod.run({ value: input[key], issues: [] }, ctx);
              if (result instanceof Promise) {
                proms.push(result.then((result2) => {
                  if (result2.issues.length) {
                    payload.issues.push(...prefixIssues(key, result2.issues));
                  }
                  payload.value[outKey] = result2.value;
                }));
              } else {
                if (result.issues.length) {
                  payload.issues.push(...prefixIssues(key, result.issues));
                }
                payload.value[outKey] = result.value;
              }
            }
          }
          let unrecognized;
          for (const key in input) {
            if (!recordKeys.has(key)) {
              if (def.mode === "loose") {
                if (key === "__proto__")
                  continue;
                payload.value[key] = input[key];
              } else {
                unrecognized = unrecognized ?? [];
                unrecognized.push(key);
              }
            }
          }
          if (unrecognized && unrecognized.length > 0) {
            payload.issues.push({
              code: "unrecognized_keys",
              input,
              inst,
              keys: unrecognized,
              continue: true
            });
          }
        } else {
          payload.value = memo2 ? memo2.alloc(inst, payload, {}, ctx) : {};
          let unrecognized;
          for (const key of Reflect.ownKeys(input)) {
            if (key === "__proto__")
              continue;
            if (!Object.prototype.propertyIsEnumerable.call(input, key))
              continue;
            let keyResult = def.keyType._zod.run({ value: key, issues: [] }, ctx);
            if (keyResult instanceof Promise) {
              throw new Error("Async schemas not supported in object keys currently");
            }
            const checkNumericKey = typeof key === "string" && number.test(key) && keyResult.issues.length;
            if (checkNumericKey) {
              const retryResult = def.keyType._zod.run({ value: Number(key), issues: [] }, ctx);
              if (retryResult instanceof Promise) {
                throw new Error("Async schemas not supported in object keys currently");
              }
              if (retryResult.issues.length === 0) {
                keyResult = retryResult;
              }
            }
            if (keyResult.issues.length) {
              if (def.mode === "loose") {
                payload.value[key] = input[key];
              } else if (values) {
                unrecognized = unrecognized ?? [];
                unrecognized.push(key);
              } else {
                payload.issues.push({
                  code: "invalid_key",
                  origin: "record",
                  issues: keyResult.issues.map((iss) => finalizeIssue(iss, ctx, config())),
                  input: key,
                  path: [key],
                  inst
                });
              }
              continue;
            }
            const outKey = keyResult.value;
            if (outKey === "__proto__")
              continue;
            const result = def.valueType._zod.run({ value: input[key], issues: [] }, ctx);
            if (result instanceof Promise) {
              proms.push(result.then((result2) => {
                if (result2.issues.length) {
                  payload.issues.push(...prefixIssues(key, result2.issues));
                }
                payload.value[outKey] = result2.value;
              }));
            } else {
              if (result.issues.length) {
                payload.issues.push(...prefixIssues(key, result.issues));
              }
              payload.value[outKey] = result.value;
            }
          }
          if (unrecognized && unrecognized.length > 0) {
            payload.issues.push({
              code: "unrecognized_keys",
              input,
              inst,
              keys: unrecognized,
              continue: true
            });
          }
        }
        if (proms.length) {
          return Promise.all(proms).then(() => payload);
        }
        return payload;
      };
    });
    $ZodEnum = /* @__PURE__ */ $constructor("$ZodEnum", (inst, def) => {
      $ZodType.init(inst, def);
      const values = getEnumValues(def.entries);
      const valuesSet = new Set(values);
      inst._zod.values = valuesSet;
      defineLazyInternal(inst, "pattern", (zod) => {
        const patternValues = getEnumValues(zod.def.entries).filter((k) => propertyKeyTypes.has(typeof k));
        return new RegExp(patternValues.length ? `^(${patternValues.map((o) => escapeRegex(o.toString())).join("|")})$` : "^[^\\s\\S]$");
      });
      inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (valuesSet.has(input)) {
          return payload;
        }
        payload.issues.push({
          code: "invalid_value",
          values,
          input,
          inst
        });
        return payload;
      };
    });
    $ZodTransform = /* @__PURE__ */ $constructor("$ZodTransform", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.optin = "optional";
      globalConfig.memoizer?.guard(inst);
      inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
          throw new $ZodEncodeError(inst.constructor.name);
        }
        const _out = def.transform(payload.value, payload);
        if (ctx.async) {
          const output = _out instanceof Promise ? _out : Promise.resolve(_out);
          return output.then((output2) => {
            payload.value = output2;
            return payload;
          });
        }
        if (_out instanceof Promise) {
          throw new $ZodAsyncError();
        }
        payload.value = _out;
        return payload;
      };
    });
    $ZodOptional = /* @__PURE__ */ $constructor("$ZodOptional", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
      inst._zod.optout = "optional";
      defineLazyInternal(inst, "values", (zod) => {
        const values = zod.def.innerType._zod.values;
        return values ? /* @__PURE__ */ new Set([...values, void 0]) : void 0;
      });
      defineLazyInternal(inst, "pattern", (zod) => {
        const pattern = zod.def.innerType._zod.pattern;
        return pattern ? new RegExp(`^(${cleanRegex(pattern.source)})?$`) : void 0;
      });
      inst._zod.parse = (payload, ctx) => {
        if (payload.value === void 0) {
          if (def.innerType._zod.optin !== "defaulted")
            return payload;
          const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
          if (result instanceof Promise)
            return result.then((result2) => handleOptionalResult(payload, result2));
          return handleOptionalResult(payload, result);
        }
        return def.innerType._zod.run(payload, ctx);
      };
    });
    $ZodExactOptional = /* @__PURE__ */ $constructor("$ZodExactOptional", (inst, def) => {
      $ZodOptional.init(inst, def);
      defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
      defineLazyInternal(inst, "pattern", (zod) => zod.def.innerType._zod.pattern);
      inst._zod.parse = (payload, ctx) => {
        return def.innerType._zod.run(payload, ctx);
      };
    });
    $ZodNullable = /* @__PURE__ */ $constructor("$ZodNullable", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin);
      defineLazyInternal(inst, "optout", (zod) => zod.def.innerType._zod.optout);
      defineLazyInternal(inst, "pattern", (zod) => {
        const pattern = zod.def.innerType._zod.pattern;
        return pattern ? new RegExp(`^(${cleanRegex(pattern.source)}|null)$`) : void 0;
      });
      defineLazyInternal(inst, "values", (zod) => {
        return zod.def.innerType._zod.values ? /* @__PURE__ */ new Set([...zod.def.innerType._zod.values, null]) : void 0;
      });
      inst._zod.parse = (payload, ctx) => {
        if (payload.value === null)
          return payload;
        return def.innerType._zod.run(payload, ctx);
      };
    });
    $ZodDefault = /* @__PURE__ */ $constructor("$ZodDefault", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.optin = "defaulted";
      defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
      inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
          return def.innerType._zod.run(payload, ctx);
        }
        if (payload.value === void 0) {
          payload.value = def.defaultValue;
          return payload;
        }
        const result = def.innerType._zod.run(payload, ctx);
        if (result instanceof Promise) {
          return result.then((result2) => handleDefaultResult(result2, def));
        }
        return handleDefaultResult(result, def);
      };
    });
    $ZodPrefault = /* @__PURE__ */ $constructor("$ZodPrefault", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.optin = "defaulted";
      defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
      inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
          return def.innerType._zod.run(payload, ctx);
        }
        if (payload.value === void 0) {
          payload.value = def.defaultValue;
        }
        return def.innerType._zod.run(payload, ctx);
      };
    });
    $ZodNonOptional = /* @__PURE__ */ $constructor("$ZodNonOptional", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "values", (zod) => {
        const v = zod.def.innerType._zod.values;
        return v ? new Set([...v].filter((x) => x !== void 0)) : void 0;
      });
      inst._zod.parse = (payload, ctx) => {
        const result = def.innerType._zod.run(payload, ctx);
        if (result instanceof Promise) {
          return result.then((result2) => handleNonOptionalResult(result2, inst));
        }
        return handleNonOptionalResult(result, inst);
      };
    });
    $ZodCatch = /* @__PURE__ */ $constructor("$ZodCatch", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
      defineLazyInternal(inst, "optout", (zod) => zod.def.innerType._zod.optout);
      defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
      inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
          return def.innerType._zod.run(payload, ctx);
        }
        const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
        if (result instanceof Promise) {
          return result.then((result2) => handleCatchResult(payload, result2, def, ctx));
        }
        return handleCatchResult(payload, result, def, ctx);
      };
    });
    $ZodPipe = /* @__PURE__ */ $constructor("$ZodPipe", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "values", (zod) => zod.def.in._zod.values);
      defineLazyInternal(inst, "optin", (zod) => zod.def.in._zod.optin);
      defineLazyInternal(inst, "optout", (zod) => zod.def.out._zod.optout);
      defineLazyInternal(inst, "propValues", (zod) => zod.def.in._zod.propValues);
      inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
          const right = def.out._zod.run(payload, ctx);
          if (right instanceof Promise) {
            return right.then((right2) => handlePipeResult(right2, def.in, ctx));
          }
          return handlePipeResult(right, def.in, ctx);
        }
        const left = def.in._zod.run(payload, ctx);
        if (left instanceof Promise) {
          return left.then((left2) => handlePipeResult(left2, def.out, ctx));
        }
        return handlePipeResult(left, def.out, ctx);
      };
    });
    $ZodPreprocess = /* @__PURE__ */ $constructor("$ZodPreprocess", (inst, def) => {
      $ZodPipe.init(inst, def);
    });
    $ZodReadonly = /* @__PURE__ */ $constructor("$ZodReadonly", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "propValues", (zod) => zod.def.innerType._zod.propValues);
      defineLazyInternal(inst, "values", (zod) => zod.def.innerType._zod.values);
      defineLazyInternal(inst, "optin", (zod) => zod.def.innerType?._zod?.optin);
      defineLazyInternal(inst, "optout", (zod) => zod.def.innerType?._zod?.optout);
      inst._zod.parse = (payload, ctx) => {
        if (ctx.direction === "backward") {
          return def.innerType._zod.run(payload, ctx);
        }
        const result = def.innerType._zod.run(payload, ctx);
        if (result instanceof Promise) {
          return result.then(handleReadonlyResult);
        }
        return handleReadonlyResult(result);
      };
    });
    $ZodCustom = /* @__PURE__ */ $constructor("$ZodCustom", (inst, def) => {
      $ZodCheck.init(inst, def);
      $ZodType.init(inst, def);
      inst._zod.parse = (payload, _) => {
        return payload;
      };
      inst._zod.check = (payload) => {
        const input = payload.value;
        const r = def.fn(input);
        if (r instanceof Promise) {
          return r.then((r2) => handleRefineResult(r2, payload, input, inst));
        }
        handleRefineResult(r, payload, input, inst);
        return;
      };
    });
  }
});

// node_modules/zod/v4/core/memoizer.js
function isRef(value2) {
  return value2 !== null && typeof value2 === "object";
}
function cloneIssues(issues) {
  return issues.map((iss) => iss.path ? { ...iss, path: iss.path.slice() } : { ...iss });
}
function isRecursive(inst, stack, resolve2) {
  const cached2 = recursive.get(inst);
  if (cached2 !== void 0)
    return cached2 ? PROVEN : NONE4;
  if (stack.has(inst))
    return PROVEN;
  stack.add(inst);
  let result = NONE4;
  const check = (child2) => {
    if (result !== PROVEN && child2?._zod) {
      const answer = isRecursive(child2, stack, resolve2);
      if (answer > result)
        result = answer;
    }
  };
  const shape = (sh, spread) => {
    let answer = NONE4;
    for (const key of Reflect.ownKeys(sh)) {
      const desc = Object.getOwnPropertyDescriptor(sh, key);
      if (spread && !desc.enumerable)
        continue;
      const child2 = desc.get ? ASSUMED : desc.value?._zod ? isRecursive(desc.value, stack, resolve2) : NONE4;
      if (child2 > answer)
        answer = child2;
    }
    return answer;
  };
  const merge2 = (answer) => {
    if (answer > result)
      result = answer;
  };
  const def = inst._zod.def;
  const kind = def.type;
  switch (kind) {
    case "object": {
      const raw = rawShape(def);
      merge2(raw ? shape(raw, true) : ASSUMED);
      check(def.catchall);
      break;
    }
    case "array":
      check(def.element);
      break;
    case "tuple":
      for (const el of def.items)
        check(el);
      check(def.rest);
      break;
    case "record":
    case "map":
      check(def.keyType);
      check(def.valueType);
      break;
    case "set":
      check(def.valueType);
      break;
    case "union":
      for (const el of def.options)
        check(el);
      break;
    case "intersection":
      check(def.left);
      check(def.right);
      break;
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "catch":
    case "readonly":
    case "nonoptional":
    case "promise":
    case "success":
      check(def.innerType);
      break;
    case "pipe":
      check(def.in);
      check(def.out);
      break;
    case "function":
      check(def.input);
      check(def.output);
      break;
    // `$ZodLazy` caches its inner on the def, so a resolved edge is followed exactly
    case "lazy": {
      const inner = def._cachedInner ?? (resolve2 ? inst._zod.innerType : void 0);
      merge2(inner ? isRecursive(inner, stack, false) : ASSUMED);
      break;
    }
    // a leaf by choice: `parts` are regex fragments, not data positions
    case "template_literal":
    // leaves
    case "string":
    case "number":
    case "int":
    case "boolean":
    case "bigint":
    case "symbol":
    case "undefined":
    case "null":
    case "void":
    case "never":
    case "any":
    case "unknown":
    case "date":
    case "nan":
    case "enum":
    case "literal":
    case "file":
    case "transform":
    case "custom":
      break;
    default: {
      kind;
      for (const key in def) {
        const desc = Object.getOwnPropertyDescriptor(def, key);
        if (!desc || desc.get)
          continue;
        const value2 = desc.value;
        if (!value2 || typeof value2 !== "object")
          continue;
        if (value2._zod)
          check(value2);
        else if (Array.isArray(value2))
          for (const el of value2)
            check(el);
      }
    }
  }
  stack.delete(inst);
  return settle(inst, result);
}
function settle(inst, answer) {
  if (answer !== ASSUMED)
    recursive.set(inst, answer === PROVEN);
  return answer;
}
function bucketFor(state, inst) {
  let bucket2 = state.buckets.get(inst);
  if (!bucket2) {
    bucket2 = /* @__PURE__ */ new WeakMap();
    state.buckets.set(inst, bucket2);
  }
  return bucket2;
}
function memoizer() {
  return memo;
}
function isBackEdge(ctx, value2) {
  const backEdges = ctx[STATE2]?.backEdges;
  return backEdges !== void 0 && isRef(value2) && backEdges.has(value2);
}
var $ZodCyclicError, STATE2, NO_ISSUES, recursive, NONE4, ASSUMED, PROVEN, handoff, open2, memo;
var init_memoizer = __esm({
  "node_modules/zod/v4/core/memoizer.js"() {
    init_util();
    $ZodCyclicError = class extends Error {
      constructor() {
        super(`Cannot parse a reference cycle that closes through a transform`);
        this.name = "ZodCyclicError";
      }
    };
    STATE2 = "~memo";
    NO_ISSUES = [];
    recursive = /* @__PURE__ */ new WeakMap();
    NONE4 = 0;
    ASSUMED = 1;
    PROVEN = 2;
    open2 = [];
    memo = {
      alloc(_inst, payload, empty) {
        const bucket2 = handoff;
        if (!bucket2)
          return empty;
        handoff = void 0;
        const entry2 = { value: empty, issues: null };
        bucket2.set(payload.value, entry2);
        open2.push(entry2);
        return empty;
      },
      guard(inst) {
        var _a3;
        (_a3 = inst._zod).deferred ?? (_a3.deferred = []);
        inst._zod.deferred.push(() => {
          const base = inst._zod.parse;
          const wrapped = (payload, ctx) => {
            if (ctx.direction !== "backward" && isBackEdge(ctx, payload.value))
              throw new $ZodCyclicError();
            return base(payload, ctx);
          };
          inst._zod.parse = wrapped;
          if (inst._zod.run === base)
            inst._zod.run = wrapped;
        });
      },
      attach(inst) {
        var _a3;
        let isRecursiveInst;
        let rechecked = false;
        let lastCtx;
        let lastBucket;
        (_a3 = inst._zod).deferred ?? (_a3.deferred = []);
        inst._zod.deferred.push(() => {
          const base = inst._zod.parse;
          const wrapped = (payload, ctx) => {
            if (isRecursiveInst === void 0) {
              const walked = isRecursive(inst, /* @__PURE__ */ new Set(), false);
              if (walked === NONE4) {
                inst._zod.parse = base;
                if (inst._zod.run === wrapped)
                  inst._zod.run = base;
                return base(payload, ctx);
              }
              if (walked === PROVEN || rechecked)
                isRecursiveInst = true;
              else
                rechecked = true;
            }
            const input = payload.value;
            if (!isRef(input))
              return base(payload, ctx);
            let state = ctx[STATE2];
            if (!state) {
              state = { buckets: /* @__PURE__ */ new WeakMap(), backEdges: void 0 };
              ctx[STATE2] = state;
            }
            let bucket2;
            if (lastCtx === ctx) {
              bucket2 = lastBucket;
            } else {
              bucket2 = bucketFor(state, inst);
              lastCtx = ctx;
              lastBucket = bucket2;
            }
            const hit = bucket2.get(input);
            if (hit) {
              payload.value = hit.value;
              if (hit.issues) {
                if (hit.issues.length)
                  payload.issues.push(...cloneIssues(hit.issues));
              } else {
                payload.memo = true;
                state.backEdges ?? (state.backEdges = /* @__PURE__ */ new WeakSet());
                state.backEdges.add(hit.value);
              }
              return payload;
            }
            handoff = bucket2;
            const depth = open2.length;
            const result = base(payload, ctx);
            handoff = void 0;
            const entry2 = open2.length > depth ? open2.pop() : void 0;
            if (result instanceof Promise) {
              return result.then((r) => {
                if (entry2)
                  entry2.issues = r.issues.length ? cloneIssues(r.issues) : NO_ISSUES;
                return r;
              });
            }
            if (entry2)
              entry2.issues = result.issues.length ? cloneIssues(result.issues) : NO_ISSUES;
            return result;
          };
          inst._zod.parse = wrapped;
          if (inst._zod.run === base)
            inst._zod.run = wrapped;
        });
      }
    };
  }
});

// node_modules/zod/v4/locales/en.js
function en_default() {
  return {
    localeError: error()
  };
}
var error;
var init_en = __esm({
  "node_modules/zod/v4/locales/en.js"() {
    init_util();
    error = () => {
      const Sizable = {
        string: { unit: "characters", verb: "to have" },
        file: { unit: "bytes", verb: "to have" },
        array: { unit: "items", verb: "to have" },
        set: { unit: "items", verb: "to have" },
        map: { unit: "entries", verb: "to have" }
      };
      function getSizing(origin) {
        return Sizable[origin] ?? null;
      }
      const FormatDictionary = {
        regex: "input",
        email: "email address",
        url: "URL",
        emoji: "emoji",
        uuid: "UUID",
        uuidv4: "UUIDv4",
        uuidv6: "UUIDv6",
        nanoid: "nanoid",
        guid: "GUID",
        cuid: "cuid",
        cuid2: "cuid2",
        ulid: "ULID",
        xid: "XID",
        ksuid: "KSUID",
        datetime: "ISO datetime",
        date: "ISO date",
        time: "ISO time",
        duration: "ISO duration",
        ipv4: "IPv4 address",
        ipv6: "IPv6 address",
        mac: "MAC address",
        cidrv4: "IPv4 range",
        cidrv6: "IPv6 range",
        base64: "base64-encoded string",
        base64url: "base64url-encoded string",
        json_string: "JSON string",
        e164: "E.164 number",
        currency_code: "currency code",
        credit_card: "credit card number",
        iban: "IBAN",
        jwt: "JWT",
        template_literal: "input"
      };
      const TypeDictionary = {
        // Compatibility: "nan" -> "NaN" for display
        nan: "NaN"
        // All other type names omitted - they fall back to raw values via ?? operator
      };
      function getTypeName(type, input) {
        if (type === "number" && typeof input === "number" && !Number.isFinite(input)) {
          return String(input);
        }
        return TypeDictionary[type] ?? type;
      }
      return (issue2) => {
        switch (issue2.code) {
          case "invalid_type": {
            const expected = getTypeName(issue2.expected);
            const receivedType = parsedType(issue2.input);
            const received = getTypeName(receivedType, issue2.input);
            return `Invalid input: expected ${expected}, received ${received}`;
          }
          case "invalid_value":
            if (issue2.values.length === 1)
              return `Invalid input: expected ${stringifyPrimitive(issue2.values[0])}`;
            return `Invalid option: expected one of ${joinValues(issue2.values, "|")}`;
          case "too_big": {
            const adj = issue2.exact ? "exactly " : issue2.inclusive ? "<=" : "<";
            const sizing = getSizing(issue2.origin);
            if (sizing)
              return `Too big: expected ${issue2.origin ?? "value"} to have ${adj}${issue2.maximum.toString()} ${sizing.unit ?? "elements"}`;
            return `Too big: expected ${issue2.origin ?? "value"} to be ${adj}${issue2.maximum.toString()}`;
          }
          case "too_small": {
            const adj = issue2.exact ? "exactly " : issue2.inclusive ? ">=" : ">";
            const sizing = getSizing(issue2.origin);
            if (sizing) {
              return `Too small: expected ${issue2.origin} to have ${adj}${issue2.minimum.toString()} ${sizing.unit}`;
            }
            return `Too small: expected ${issue2.origin} to be ${adj}${issue2.minimum.toString()}`;
          }
          case "invalid_format": {
            const _issue = issue2;
            if (_issue.format === "starts_with") {
              return `Invalid string: must start with "${_issue.prefix}"`;
            }
            if (_issue.format === "ends_with")
              return `Invalid string: must end with "${_issue.suffix}"`;
            if (_issue.format === "includes")
              return `Invalid string: must include "${_issue.includes}"`;
            if (_issue.format === "regex")
              return `Invalid string: must match pattern ${_issue.pattern}`;
            return `Invalid ${FormatDictionary[_issue.format] ?? issue2.format}`;
          }
          case "not_multiple_of":
            return `Invalid number: must be a multiple of ${issue2.divisor}`;
          case "unrecognized_keys":
            return `Unrecognized key${issue2.keys.length > 1 ? "s" : ""}: ${joinValues(issue2.keys, ", ")}`;
          case "invalid_key":
            return `Invalid key in ${issue2.origin}`;
          case "invalid_union":
            if (issue2.options && Array.isArray(issue2.options) && issue2.options.length > 0) {
              const opts = issue2.options.map((o) => `'${o}'`).join(" | ");
              return `Invalid discriminator value. Expected ${opts}`;
            }
            if (issue2.inclusive === false) {
              return "Invalid input: more than one option matched";
            }
            return "Invalid input";
          case "invalid_element":
            return `Invalid value in ${issue2.origin}`;
          default:
            return `Invalid input`;
        }
      };
    };
  }
});

// node_modules/zod/v4/locales/index.js
var init_locales = __esm({
  "node_modules/zod/v4/locales/index.js"() {
  }
});

// node_modules/zod/v4/core/registries.js
function registry() {
  return new $ZodRegistry();
}
var _a2, $ZodRegistry, globalRegistry;
var init_registries = __esm({
  "node_modules/zod/v4/core/registries.js"() {
    $ZodRegistry = class {
      constructor() {
        this._map = /* @__PURE__ */ new WeakMap();
        this._idmap = /* @__PURE__ */ new Map();
      }
      add(schema, ..._meta) {
        const meta2 = _meta[0];
        this._map.set(schema, meta2);
        if (meta2 && typeof meta2 === "object" && "id" in meta2) {
          this._idmap.set(meta2.id, schema);
        }
        return this;
      }
      clear() {
        this._map = /* @__PURE__ */ new WeakMap();
        this._idmap = /* @__PURE__ */ new Map();
        return this;
      }
      remove(schema) {
        const meta2 = this._map.get(schema);
        if (meta2 && typeof meta2 === "object" && "id" in meta2) {
          this._idmap.delete(meta2.id);
        }
        this._map.delete(schema);
        return this;
      }
      get(schema) {
        const p = schema._zod.parent;
        if (p) {
          const pm = { ...this.get(p) ?? {} };
          delete pm.id;
          const f = { ...pm, ...this._map.get(schema) };
          return Object.keys(f).length ? f : void 0;
        }
        return this._map.get(schema);
      }
      has(schema) {
        return this._map.has(schema);
      }
    };
    (_a2 = globalThis).__zod_globalRegistry ?? (_a2.__zod_globalRegistry = registry());
    globalRegistry = globalThis.__zod_globalRegistry;
  }
});

// node_modules/zod/v4/core/compile.js
var init_compile2 = __esm({
  "node_modules/zod/v4/core/compile.js"() {
  }
});

// node_modules/zod/v4/core/api.js
function snapshotChecks(def) {
  if (def.checks)
    def.checks = [...def.checks];
  return def;
}
// @__NO_SIDE_EFFECTS__
function _string(Class2, params) {
  return new Class2(snapshotChecks({ type: "string", ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _coercedString(Class2, params) {
  return new Class2(snapshotChecks({ type: "string", coerce: true, ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _email(Class2, params) {
  return new Class2({
    type: "string",
    format: "email",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _guid(Class2, params) {
  return new Class2({
    type: "string",
    format: "guid",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _uuid(Class2, params) {
  return new Class2({
    type: "string",
    format: "uuid",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _uuidv4(Class2, params) {
  return new Class2({
    type: "string",
    format: "uuid",
    check: "string_format",
    abort: false,
    version: "v4",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _uuidv6(Class2, params) {
  return new Class2({
    type: "string",
    format: "uuid",
    check: "string_format",
    abort: false,
    version: "v6",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _uuidv7(Class2, params) {
  return new Class2({
    type: "string",
    format: "uuid",
    check: "string_format",
    abort: false,
    version: "v7",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _url(Class2, params) {
  return new Class2({
    type: "string",
    format: "url",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _emoji2(Class2, params) {
  return new Class2({
    type: "string",
    format: "emoji",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _nanoid(Class2, params) {
  return new Class2({
    type: "string",
    format: "nanoid",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _cuid(Class2, params) {
  return new Class2({
    type: "string",
    format: "cuid",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _cuid2(Class2, params) {
  return new Class2({
    type: "string",
    format: "cuid2",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _ulid(Class2, params) {
  return new Class2({
    type: "string",
    format: "ulid",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _xid(Class2, params) {
  return new Class2({
    type: "string",
    format: "xid",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _ksuid(Class2, params) {
  return new Class2({
    type: "string",
    format: "ksuid",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _ipv4(Class2, params) {
  return new Class2({
    type: "string",
    format: "ipv4",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _ipv6(Class2, params) {
  return new Class2({
    type: "string",
    format: "ipv6",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _cidrv4(Class2, params) {
  return new Class2({
    type: "string",
    format: "cidrv4",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _cidrv6(Class2, params) {
  return new Class2({
    type: "string",
    format: "cidrv6",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _base64(Class2, params) {
  return new Class2({
    type: "string",
    format: "base64",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _base64url(Class2, params) {
  return new Class2({
    type: "string",
    format: "base64url",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _e164(Class2, params) {
  return new Class2({
    type: "string",
    format: "e164",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _jwt(Class2, params) {
  return new Class2({
    type: "string",
    format: "jwt",
    check: "string_format",
    abort: false,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _isoDateTime(Class2, params) {
  return new Class2({
    type: "string",
    format: "datetime",
    check: "string_format",
    offset: false,
    local: false,
    precision: null,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _isoDate(Class2, params) {
  return new Class2({
    type: "string",
    format: "date",
    check: "string_format",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _isoTime(Class2, params) {
  return new Class2({
    type: "string",
    format: "time",
    check: "string_format",
    precision: null,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _isoDuration(Class2, params) {
  return new Class2({
    type: "string",
    format: "duration",
    check: "string_format",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _number(Class2, params) {
  return new Class2(snapshotChecks({ type: "number", checks: [], ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _coercedNumber(Class2, params) {
  return new Class2(snapshotChecks({ type: "number", coerce: true, checks: [], ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _int(Class2, params) {
  return new Class2({
    type: "number",
    check: "number_format",
    abort: false,
    format: "safeint",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _boolean(Class2, params) {
  return new Class2({
    type: "boolean",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _coercedBoolean(Class2, params) {
  return new Class2({
    type: "boolean",
    coerce: true,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _coercedBigint(Class2, params) {
  return new Class2({
    type: "bigint",
    coerce: true,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _null2(Class2, params) {
  return new Class2({
    type: "null",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _unknown(Class2) {
  return new Class2({
    type: "unknown"
  });
}
// @__NO_SIDE_EFFECTS__
function _never(Class2, params) {
  return new Class2({
    type: "never",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _coercedDate(Class2, params) {
  return new Class2({
    type: "date",
    coerce: true,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _lt(value2, params) {
  return new $ZodCheckLessThan({
    check: "less_than",
    ...normalizeParams(params),
    value: value2,
    inclusive: false
  });
}
// @__NO_SIDE_EFFECTS__
function _lte(value2, params) {
  return new $ZodCheckLessThan({
    check: "less_than",
    ...normalizeParams(params),
    value: value2,
    inclusive: true
  });
}
// @__NO_SIDE_EFFECTS__
function _gt(value2, params) {
  return new $ZodCheckGreaterThan({
    check: "greater_than",
    ...normalizeParams(params),
    value: value2,
    inclusive: false
  });
}
// @__NO_SIDE_EFFECTS__
function _gte(value2, params) {
  return new $ZodCheckGreaterThan({
    check: "greater_than",
    ...normalizeParams(params),
    value: value2,
    inclusive: true
  });
}
// @__NO_SIDE_EFFECTS__
function _multipleOf(value2, params) {
  return new $ZodCheckMultipleOf({
    check: "multiple_of",
    ...normalizeParams(params),
    value: value2
  });
}
// @__NO_SIDE_EFFECTS__
function _maxLength(maximum, params) {
  const ch = new $ZodCheckMaxLength({
    check: "max_length",
    ...normalizeParams(params),
    maximum
  });
  return ch;
}
// @__NO_SIDE_EFFECTS__
function _minLength(minimum, params) {
  return new $ZodCheckMinLength({
    check: "min_length",
    ...normalizeParams(params),
    minimum
  });
}
// @__NO_SIDE_EFFECTS__
function _length(length, params) {
  return new $ZodCheckLengthEquals({
    check: "length_equals",
    ...normalizeParams(params),
    length
  });
}
// @__NO_SIDE_EFFECTS__
function _regex(pattern, params) {
  return new $ZodCheckRegex({
    check: "string_format",
    format: "regex",
    ...normalizeParams(params),
    pattern
  });
}
// @__NO_SIDE_EFFECTS__
function _lowercase(params) {
  return new $ZodCheckLowerCase({
    check: "string_format",
    format: "lowercase",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _uppercase(params) {
  return new $ZodCheckUpperCase({
    check: "string_format",
    format: "uppercase",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _includes(includes, params) {
  return new $ZodCheckIncludes({
    check: "string_format",
    format: "includes",
    ...normalizeParams(params),
    includes
  });
}
// @__NO_SIDE_EFFECTS__
function _startsWith(prefix, params) {
  return new $ZodCheckStartsWith({
    check: "string_format",
    format: "starts_with",
    ...normalizeParams(params),
    prefix
  });
}
// @__NO_SIDE_EFFECTS__
function _endsWith(suffix, params) {
  return new $ZodCheckEndsWith({
    check: "string_format",
    format: "ends_with",
    ...normalizeParams(params),
    suffix
  });
}
// @__NO_SIDE_EFFECTS__
function _overwrite(tx) {
  return new $ZodCheckOverwrite({
    check: "overwrite",
    tx
  });
}
// @__NO_SIDE_EFFECTS__
function _normalize(form) {
  return /* @__PURE__ */ _overwrite((input) => input.normalize(form));
}
// @__NO_SIDE_EFFECTS__
function _trim() {
  return /* @__PURE__ */ _overwrite((input) => input.trim());
}
// @__NO_SIDE_EFFECTS__
function _toLowerCase() {
  return /* @__PURE__ */ _overwrite((input) => input.toLowerCase());
}
// @__NO_SIDE_EFFECTS__
function _toUpperCase() {
  return /* @__PURE__ */ _overwrite((input) => input.toUpperCase());
}
// @__NO_SIDE_EFFECTS__
function _slugify() {
  return /* @__PURE__ */ _overwrite((input) => slugify(input));
}
// @__NO_SIDE_EFFECTS__
function _array(Class2, element, params) {
  return new Class2({
    type: "array",
    element,
    // get element() {
    //   return element;
    // },
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _custom(Class2, fn, _params) {
  const norm = normalizeParams(_params);
  norm.abort ?? (norm.abort = true);
  const schema = new Class2({
    type: "custom",
    check: "custom",
    fn,
    ...norm
  });
  return schema;
}
// @__NO_SIDE_EFFECTS__
function _refine(Class2, fn, _params) {
  const schema = new Class2({
    type: "custom",
    check: "custom",
    fn,
    ...normalizeParams(_params)
  });
  return schema;
}
// @__NO_SIDE_EFFECTS__
function _superRefine(fn, params) {
  const ch = /* @__PURE__ */ _check((payload) => {
    payload.addIssue = (issue2) => {
      if (typeof issue2 === "string") {
        payload.issues.push(issue(issue2, payload.value, ch._zod.def));
      } else {
        const _issue = issue2;
        if (_issue.fatal)
          _issue.continue = false;
        _issue.code ?? (_issue.code = "custom");
        if (!("input" in _issue))
          _issue.input = payload.value;
        _issue.inst ?? (_issue.inst = ch);
        _issue.continue ?? (_issue.continue = !ch._zod.def.abort);
        payload.issues.push(issue(_issue));
      }
    };
    return fn(payload.value, payload);
  }, params);
  return ch;
}
// @__NO_SIDE_EFFECTS__
function _check(fn, params) {
  const ch = new $ZodCheck({
    check: "custom",
    ...normalizeParams(params)
  });
  ch._zod.check = fn;
  return ch;
}
var init_api = __esm({
  "node_modules/zod/v4/core/api.js"() {
    init_checks();
    init_util();
  }
});

// node_modules/zod/v4/core/to-json-schema.js
function assignProps(target, ...sources) {
  for (const source of sources) {
    for (const key of Reflect.ownKeys(source)) {
      if (Object.prototype.propertyIsEnumerable.call(source, key)) {
        assignProp(target, key, source[key]);
      }
    }
  }
  return target;
}
function initializeContext(params) {
  let target = params?.target ?? "draft-2020-12";
  if (target === "draft-4")
    target = "draft-04";
  if (target === "draft-7")
    target = "draft-07";
  return {
    processors: params.processors ?? {},
    metadataRegistry: params?.metadata ?? globalRegistry,
    target,
    unrepresentable: params?.unrepresentable ?? "throw",
    override: params?.override ?? (() => {
    }),
    io: params?.io ?? "output",
    counter: 0,
    seen: /* @__PURE__ */ new Map(),
    sharedDefsExtractedFor: void 0,
    sharedEmitDoneFor: void 0,
    cycles: params?.cycles ?? "ref",
    reused: params?.reused ?? "inline",
    intersections: [],
    deferred: [],
    external: params?.external ?? void 0
  };
}
function handleUnrepresentable(schema, ctx, json, params, message) {
  const result = typeof ctx.unrepresentable === "function" ? ctx.unrepresentable({ zodSchema: schema, path: params.path, message }) : ctx.unrepresentable;
  if (result === "any")
    return false;
  if (result === void 0 || result === "throw")
    throw new Error(message);
  Object.assign(json, result);
  return true;
}
function processSchema(schema, ctx, _params = { path: [], schemaPath: [] }) {
  var _a3;
  const def = schema._zod.def;
  const seen = ctx.seen.get(schema);
  if (seen) {
    seen.count++;
    const isCycle = _params.schemaPath.includes(schema);
    if (isCycle) {
      seen.cycle = _params.path;
    }
    return seen.schema;
  }
  const result = { schema: {}, count: 1, cycle: void 0, path: _params.path };
  ctx.seen.set(schema, result);
  ctx.sharedDefsExtractedFor = void 0;
  ctx.sharedEmitDoneFor = void 0;
  const overrideSchema = schema._zod.toJSONSchema?.();
  if (overrideSchema) {
    result.schema = overrideSchema;
  } else {
    const params = {
      ..._params,
      schemaPath: [..._params.schemaPath, schema],
      path: _params.path
    };
    if (schema._zod.processJSONSchema) {
      schema._zod.processJSONSchema(ctx, result.schema, params);
    } else {
      const _json = result.schema;
      const processor = ctx.processors[def.type];
      if (!processor) {
        throw new Error(`[toJSONSchema]: Non-representable type encountered: ${def.type}`);
      }
      processor(schema, ctx, _json, params);
    }
    const parent = schema._zod.parent;
    if (parent) {
      if (!result.ref)
        result.ref = parent;
      processSchema(parent, ctx, params);
      ctx.seen.get(parent).isParent = true;
    }
  }
  const meta2 = ctx.metadataRegistry.get(schema);
  if (meta2)
    assignProps(result.schema, meta2);
  if (ctx.io === "input" && isTransforming(schema)) {
    delete result.schema.examples;
    delete result.schema.default;
  }
  if (ctx.io === "input" && "_prefault" in result.schema)
    (_a3 = result.schema).default ?? (_a3.default = result.schema._prefault);
  delete result.schema._prefault;
  const _result = ctx.seen.get(schema);
  return _result.schema;
}
function encodeJSONPointerSegment(segment) {
  return segment.replace(/~/g, "~0").replace(/\//g, "~1");
}
function extractDefs(ctx, schema) {
  const root = ctx.seen.get(schema);
  if (!root)
    throw new Error("Unprocessed schema. This is a bug in Zod.");
  if (ctx.external && ctx.sharedDefsExtractedFor === ctx.external)
    return;
  const idToSchema = /* @__PURE__ */ new Map();
  for (const entry2 of ctx.seen.entries()) {
    const id = ctx.metadataRegistry.get(entry2[0])?.id;
    if (id) {
      const existing = idToSchema.get(id);
      if (existing && existing !== entry2[0]) {
        throw new Error(`Duplicate schema id "${id}" detected during JSON Schema conversion. Two different schemas cannot share the same id when converted together.`);
      }
      idToSchema.set(id, entry2[0]);
    }
  }
  const makeURI = (entry2) => {
    const defsSegment = ctx.target === "draft-2020-12" ? "$defs" : "definitions";
    if (ctx.external) {
      const externalId = ctx.external.registry.get(entry2[0])?.id;
      const uriGenerator = ctx.external.uri ?? ((id2) => id2);
      if (externalId) {
        return { ref: uriGenerator(externalId) };
      }
      const id = entry2[1].defId ?? entry2[1].schema.id ?? `schema${ctx.counter++}`;
      entry2[1].defId = id;
      return { defId: id, ref: `${uriGenerator("__shared")}#/${defsSegment}/${encodeJSONPointerSegment(id)}` };
    }
    const uriPrefix = `#`;
    const defUriPrefix = `${uriPrefix}/${defsSegment}/`;
    if (entry2[1] === root && !entry2[1].schema.id) {
      return { ref: uriPrefix };
    }
    const defId = entry2[1].schema.id ?? `__schema${ctx.counter++}`;
    return { defId, ref: defUriPrefix + encodeJSONPointerSegment(defId) };
  };
  const extractToDef = (entry2) => {
    if (entry2[1].schema.$ref) {
      return;
    }
    const seen = entry2[1];
    const { ref, defId } = makeURI(entry2);
    seen.def = { ...seen.schema };
    if (defId)
      seen.defId = defId;
    const schema2 = seen.schema;
    for (const key in schema2) {
      delete schema2[key];
    }
    schema2.$ref = ref;
  };
  if (ctx.cycles === "throw") {
    for (const entry2 of ctx.seen.entries()) {
      const seen = entry2[1];
      if (seen.cycle) {
        throw new Error(`Cycle detected: #/${seen.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`);
      }
    }
  }
  for (const entry2 of ctx.seen.entries()) {
    const seen = entry2[1];
    if (schema === entry2[0]) {
      extractToDef(entry2);
      continue;
    }
    if (ctx.external) {
      const ext = ctx.external.registry.get(entry2[0])?.id;
      if (schema !== entry2[0] && ext) {
        extractToDef(entry2);
        continue;
      }
    }
    const id = ctx.metadataRegistry.get(entry2[0])?.id;
    if (id) {
      extractToDef(entry2);
      continue;
    }
    if (seen.cycle) {
      extractToDef(entry2);
      continue;
    }
    if (seen.count > 1) {
      if (ctx.reused === "ref") {
        extractToDef(entry2);
      }
    }
  }
  if (ctx.external)
    ctx.sharedDefsExtractedFor = ctx.external;
}
function compactTypeUnion(schema) {
  const options2 = schema.anyOf;
  if (!Array.isArray(options2) || options2.length === 0 || schema.type !== void 0)
    return;
  const types = [];
  for (const option of options2) {
    if (!option || typeof option !== "object")
      return;
    compactTypeUnion(option);
    const keys = Object.keys(option);
    if (keys.length !== 1 || keys[0] !== "type")
      return;
    const type = option.type;
    for (const member of Array.isArray(type) ? type : [type]) {
      if (typeof member !== "string")
        return;
      if (!types.includes(member))
        types.push(member);
    }
  }
  delete schema.anyOf;
  schema.type = types.length === 1 ? types[0] : types;
}
function undeclaredConstraint(member) {
  const extra = member.additionalProperties;
  if (extra === void 0 || extra === false || typeof extra !== "object" || extra === null)
    return null;
  return Object.keys(extra).length ? extra : null;
}
function foldObjects(members2) {
  const objects = [];
  for (const member of members2) {
    if (typeof member !== "object" || member.type !== "object")
      return null;
    for (const key in member) {
      if (!FOLDABLE_KEYS.has(key))
        return null;
    }
    objects.push(member);
  }
  const properties = {};
  const required2 = /* @__PURE__ */ new Set();
  for (const object2 of objects) {
    for (const key in object2.properties) {
      if (Object.prototype.hasOwnProperty.call(properties, key))
        continue;
      const parts = [];
      for (const other of objects) {
        const part = other.properties?.[key] ?? undeclaredConstraint(other);
        if (part === null || part === void 0)
          continue;
        if (!parts.some((seen) => JSON.stringify(seen) === JSON.stringify(part)))
          parts.push(part);
      }
      const merged = parts.length === 1 ? parts[0] : foldObjects(parts) ?? { allOf: parts };
      assignProp(properties, key, merged);
    }
    for (const key of object2.required ?? [])
      required2.add(key);
  }
  const folded = { type: "object", properties };
  if (required2.size)
    folded.required = [...required2];
  if (objects.every((object2) => object2.additionalProperties === false)) {
    folded.additionalProperties = false;
  } else {
    const constraints = [];
    for (const object2 of objects) {
      const constraint = undeclaredConstraint(object2);
      if (constraint && !constraints.some((seen) => JSON.stringify(seen) === JSON.stringify(constraint)))
        constraints.push(constraint);
    }
    if (constraints.length === 1)
      folded.additionalProperties = constraints[0];
    else if (constraints.length > 1)
      folded.additionalProperties = { allOf: constraints };
  }
  return folded;
}
function foldIntersection(json) {
  const allOf = json.allOf;
  if (!Array.isArray(allOf) || allOf.length < 2)
    return;
  for (const key of FOLDABLE_KEYS)
    if (key in json)
      return;
  const unions = allOf.filter((m) => UNION_KEYS.some((k) => Array.isArray(m[k])));
  let folded = null;
  if (!unions.length) {
    folded = foldObjects(allOf);
  } else {
    const union2 = unions[0];
    const keyword = UNION_KEYS.find((k) => Array.isArray(union2[k]));
    if (Object.keys(union2).length !== 1)
      return;
    const rest = allOf.filter((m) => m !== union2);
    const branches = union2[keyword].map((branch) => foldObjects([...rest, branch]));
    if (branches.some((b) => !b))
      return;
    folded = { [keyword]: branches };
  }
  if (!folded)
    return;
  delete json.allOf;
  assignProps(json, folded);
}
function finalize(ctx, schema) {
  const root = ctx.seen.get(schema);
  if (!root)
    throw new Error("Unprocessed schema. This is a bug in Zod.");
  const flattenRef = (zodSchema) => {
    const seen = ctx.seen.get(zodSchema);
    if (seen.ref === null)
      return;
    const schema2 = seen.def ?? seen.schema;
    const _cached = { ...schema2 };
    const ref = seen.ref;
    seen.ref = null;
    if (ref) {
      flattenRef(ref);
      const refSeen = ctx.seen.get(ref);
      const refSchema = refSeen.schema;
      if (refSchema.$ref && (ctx.target === "draft-07" || ctx.target === "draft-04" || ctx.target === "openapi-3.0")) {
        schema2.allOf = schema2.allOf ?? [];
        schema2.allOf.push(refSchema);
      } else {
        assignProps(schema2, refSchema);
      }
      assignProps(schema2, _cached);
      const isParentRef = zodSchema._zod.parent === ref;
      if (isParentRef) {
        for (const key in schema2) {
          if (key === "$ref" || key === "allOf")
            continue;
          if (!(key in _cached)) {
            delete schema2[key];
          }
        }
      }
      if (refSchema.$ref && refSeen.def) {
        for (const key in schema2) {
          if (key === "$ref" || key === "allOf")
            continue;
          if (key in refSeen.def && JSON.stringify(schema2[key]) === JSON.stringify(refSeen.def[key])) {
            delete schema2[key];
          }
        }
      }
    }
    const parent = zodSchema._zod.parent;
    if (parent && parent !== ref) {
      flattenRef(parent);
      const parentSeen = ctx.seen.get(parent);
      if (parentSeen?.schema.$ref) {
        schema2.$ref = parentSeen.schema.$ref;
        if (parentSeen.def) {
          for (const key in schema2) {
            if (key === "$ref" || key === "allOf")
              continue;
            if (key in parentSeen.def && JSON.stringify(schema2[key]) === JSON.stringify(parentSeen.def[key])) {
              delete schema2[key];
            }
          }
        }
      }
    }
    ctx.override({
      zodSchema,
      jsonSchema: schema2,
      path: seen.path ?? []
    });
  };
  if (!ctx.external || ctx.sharedEmitDoneFor !== ctx.external) {
    for (const entry2 of [...ctx.seen.entries()].reverse()) {
      flattenRef(entry2[0]);
    }
    if (ctx.target !== "openapi-3.0") {
      for (const entry2 of ctx.seen.entries()) {
        compactTypeUnion(entry2[1].def ?? entry2[1].schema);
      }
    }
    for (const rewrite of ctx.deferred)
      rewrite();
    if (ctx.intersections.length) {
      const carriers = /* @__PURE__ */ new Map();
      for (const seen of ctx.seen.values()) {
        for (const json of [seen.schema, seen.def]) {
          const allOf = json?.allOf;
          if (!Array.isArray(allOf))
            continue;
          const existing = carriers.get(allOf);
          if (existing)
            existing.push(json);
          else
            carriers.set(allOf, [json]);
        }
      }
      for (const allOf of ctx.intersections) {
        for (const json of carriers.get(allOf) ?? [])
          foldIntersection(json);
      }
    }
  }
  const result = {};
  if (ctx.target === "draft-2020-12") {
    result.$schema = "https://json-schema.org/draft/2020-12/schema";
  } else if (ctx.target === "draft-07") {
    result.$schema = "http://json-schema.org/draft-07/schema#";
  } else if (ctx.target === "draft-04") {
    result.$schema = "http://json-schema.org/draft-04/schema#";
  } else if (ctx.target === "openapi-3.0") {
  } else {
  }
  if (ctx.external?.uri) {
    const id = ctx.external.registry.get(schema)?.id;
    if (!id)
      throw new Error("Schema is missing an `id` property");
    result.$id = ctx.external.uri(id);
  }
  assignProps(result, root.defId ? root.schema : root.def ?? root.schema);
  const rootMetaId = ctx.metadataRegistry.get(schema)?.id;
  if (rootMetaId !== void 0 && result.id === rootMetaId)
    delete result.id;
  const defs = ctx.external?.defs ?? {};
  if (!ctx.external || ctx.sharedEmitDoneFor !== ctx.external) {
    for (const entry2 of ctx.seen.entries()) {
      const seen = entry2[1];
      if (seen.def && seen.defId) {
        if (seen.def.id === seen.defId)
          delete seen.def.id;
        assignProp(defs, seen.defId, seen.def);
      }
    }
  }
  if (ctx.external)
    ctx.sharedEmitDoneFor = ctx.external;
  if (ctx.external) {
  } else {
    if (Object.keys(defs).length > 0) {
      if (ctx.target === "draft-2020-12") {
        result.$defs = defs;
      } else {
        result.definitions = defs;
      }
    }
  }
  try {
    const finalized = JSON.parse(JSON.stringify(result));
    Object.defineProperty(finalized, "~standard", {
      value: {
        ...schema["~standard"],
        jsonSchema: {
          input: createStandardJSONSchemaMethod(schema, "input", ctx.processors),
          output: createStandardJSONSchemaMethod(schema, "output", ctx.processors)
        }
      },
      enumerable: false,
      writable: false
    });
    return finalized;
  } catch (_err) {
    throw new Error("Error converting schema to JSON.");
  }
}
function isTransforming(_schema, _ctx) {
  const ctx = _ctx ?? { seen: /* @__PURE__ */ new Set() };
  if (ctx.seen.has(_schema))
    return false;
  ctx.seen.add(_schema);
  const def = _schema._zod.def;
  if (def.type === "transform")
    return true;
  if (def.type === "array")
    return isTransforming(def.element, ctx);
  if (def.type === "set")
    return isTransforming(def.valueType, ctx);
  if (def.type === "lazy")
    return isTransforming(def.getter(), ctx);
  if (def.type === "promise" || def.type === "optional" || def.type === "nonoptional" || def.type === "nullable" || def.type === "readonly" || def.type === "default" || def.type === "prefault" || def.type === "catch") {
    return isTransforming(def.innerType, ctx);
  }
  if (def.type === "intersection") {
    return isTransforming(def.left, ctx) || isTransforming(def.right, ctx);
  }
  if (def.type === "record" || def.type === "map") {
    return isTransforming(def.keyType, ctx) || isTransforming(def.valueType, ctx);
  }
  if (def.type === "pipe") {
    if (_schema._zod.traits.has("$ZodCodec"))
      return true;
    return isTransforming(def.in, ctx) || isTransforming(def.out, ctx);
  }
  if (def.type === "object") {
    for (const key in def.shape) {
      if (isTransforming(def.shape[key], ctx))
        return true;
    }
    return false;
  }
  if (def.type === "union") {
    for (const option of def.options) {
      if (isTransforming(option, ctx))
        return true;
    }
    return false;
  }
  if (def.type === "tuple") {
    for (const item of def.items) {
      if (isTransforming(item, ctx))
        return true;
    }
    if (def.rest && isTransforming(def.rest, ctx))
      return true;
    return false;
  }
  return false;
}
var FOLDABLE_KEYS, UNION_KEYS, createToJSONSchemaMethod, createStandardJSONSchemaMethod;
var init_to_json_schema = __esm({
  "node_modules/zod/v4/core/to-json-schema.js"() {
    init_registries();
    init_util();
    FOLDABLE_KEYS = /* @__PURE__ */ new Set(["type", "properties", "required", "additionalProperties"]);
    UNION_KEYS = ["oneOf", "anyOf"];
    createToJSONSchemaMethod = (schema, processors = {}) => (params) => {
      const ctx = initializeContext({ ...params, processors });
      processSchema(schema, ctx);
      extractDefs(ctx, schema);
      return finalize(ctx, schema);
    };
    createStandardJSONSchemaMethod = (schema, io, processors = {}) => (params) => {
      const { libraryOptions, target } = params ?? {};
      const ctx = initializeContext({ ...libraryOptions ?? {}, target, io, processors });
      processSchema(schema, ctx);
      extractDefs(ctx, schema);
      return finalize(ctx, schema);
    };
  }
});

// node_modules/zod/v4/core/json-schema-processors.js
function aggregateChecks(schema) {
  const agg = {};
  const def = schema._zod.def;
  const list = schema._zod.traits.has("$ZodCheck") ? [schema, ...def.checks ?? []] : def.checks ?? [];
  for (const ch of list)
    contributors[ch._zod.def.check]?.(agg, ch._zod.def);
  const bag = schema._zod.bag;
  if (bag.minimum !== void 0)
    narrowMin(agg, "minimum", bag.minimum);
  if (bag.exclusiveMinimum !== void 0)
    narrowMin(agg, "exclusiveMinimum", bag.exclusiveMinimum);
  if (bag.maximum !== void 0)
    narrowMax(agg, "maximum", bag.maximum);
  if (bag.exclusiveMaximum !== void 0)
    narrowMax(agg, "exclusiveMaximum", bag.exclusiveMaximum);
  if (bag.multipleOf !== void 0)
    addDivisor(agg, bag.multipleOf);
  if (bag.format !== void 0) {
    agg.format ?? (agg.format = bag.format);
    if (bag.format.includes("int"))
      agg.isInt = true;
  }
  if (bag.mime)
    intersectMime(agg, bag.mime);
  for (const pattern of bag.patterns ?? [])
    addPattern(agg, pattern);
  return agg;
}
function inputOptin(schema) {
  const def = schema._zod.def;
  if (def.type === "pipe" && def.in._zod.traits.has("$ZodTransform")) {
    return inputOptin(def.out);
  }
  if (def.type === "catch") {
    return inputOptin(def.innerType);
  }
  return schema._zod.optin;
}
function stringifyKeyNames(bySchema, json, visited) {
  if (json.$ref) {
    if (visited.has(json))
      return json;
    visited.add(json);
    const def = bySchema.get(json)?.def;
    if (!def)
      return json;
    const inlined = stringifyKeyNames(bySchema, def, visited);
    return inlined === def ? json : inlined;
  }
  for (const keyword of ["anyOf", "oneOf"]) {
    const branches = json[keyword];
    if (!Array.isArray(branches))
      continue;
    const mapped = branches.map((branch) => stringifyKeyNames(bySchema, branch, visited));
    if (mapped.some((branch, i) => branch !== branches[i]))
      json = { ...json, [keyword]: mapped };
  }
  const types = Array.isArray(json.type) ? json.type : [json.type];
  const numericType = !types.includes("string") && types.some((t) => t === "number" || t === "integer");
  const values = json.enum ?? (json.const !== void 0 ? [json.const] : void 0);
  if (!numericType && !values?.some((v) => typeof v === "number"))
    return json;
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, format, id, ...rest } = json;
  if (rest.enum)
    rest.enum = rest.enum.map((v) => typeof v === "number" ? String(v) : v);
  else if (typeof rest.const === "number")
    rest.const = String(rest.const);
  if (!numericType)
    return rest;
  rest.type = "string";
  if (!values)
    rest.pattern = (types.includes("number") ? number : integer).source;
  return rest;
}
function rewriteKeyNames(ctx) {
  const bySchema = /* @__PURE__ */ new Map();
  for (const entry2 of ctx.seen.values()) {
    if (entry2.def && !bySchema.has(entry2.schema))
      bySchema.set(entry2.schema, entry2);
  }
  const rewrites = /* @__PURE__ */ new Map();
  for (const record2 of pendingRecords.get(ctx) ?? []) {
    const seen = ctx.seen.get(record2);
    const names2 = (seen?.def ?? seen?.schema)?.propertyNames;
    if (!names2 || names2 === true || rewrites.has(names2))
      continue;
    const rewritten = stringifyKeyNames(bySchema, names2, /* @__PURE__ */ new Set());
    if (rewritten !== names2)
      rewrites.set(names2, rewritten);
  }
  if (!rewrites.size)
    return;
  for (const entry2 of ctx.seen.values()) {
    for (const carrier of [entry2.schema, entry2.def]) {
      const rewritten = carrier && rewrites.get(carrier.propertyNames);
      if (rewritten)
        carrier.propertyNames = rewritten;
    }
  }
}
function serializeDefaultValue(value2, schema, ctx, json, params) {
  let unrepresentable = false;
  const serialized = JSON.stringify(value2, (_, val) => {
    if (typeof val !== "bigint")
      return val;
    unrepresentable = true;
    return null;
  });
  if (!unrepresentable)
    return JSON.parse(serialized);
  handleUnrepresentable(schema, ctx, json, params, "BigInt defaults cannot be represented in JSON Schema");
  return UNREPRESENTABLE_DEFAULT;
}
var narrowMin, narrowMax, narrowBoth, addDivisor, addPattern, intersectMime, setFormat, minContributor, maxContributor, formatContributor, contributors, formatMap, exactPatterns, exactPattern, stringProcessor, numberProcessor, booleanProcessor, bigintProcessor, nullProcessor, neverProcessor, unknownProcessor, dateProcessor, enumProcessor, customProcessor, transformProcessor, arrayProcessor, objectProcessor, unionProcessor, intersectionProcessor, pendingRecords, recordProcessor, nullableProcessor, nonoptionalProcessor, UNREPRESENTABLE_DEFAULT, defaultProcessor, prefaultProcessor, catchProcessor, pipeProcessor, readonlyProcessor, optionalProcessor;
var init_json_schema_processors = __esm({
  "node_modules/zod/v4/core/json-schema-processors.js"() {
    init_regexes();
    init_schemas();
    init_to_json_schema();
    init_util();
    narrowMin = (agg, key, value2) => {
      if (agg[key] === void 0 || value2 > agg[key])
        agg[key] = value2;
    };
    narrowMax = (agg, key, value2) => {
      if (agg[key] === void 0 || value2 < agg[key])
        agg[key] = value2;
    };
    narrowBoth = (agg, value2) => {
      narrowMin(agg, "minimum", value2);
      narrowMax(agg, "maximum", value2);
    };
    addDivisor = (agg, value2) => {
      agg.multipleOf ?? (agg.multipleOf = []);
      if (!agg.multipleOf.includes(value2))
        agg.multipleOf.push(value2);
    };
    addPattern = (agg, pattern) => {
      agg.patterns ?? (agg.patterns = /* @__PURE__ */ new Set());
      agg.patterns.add(pattern);
    };
    intersectMime = (agg, mime) => {
      agg.mime = agg.mime ? agg.mime.filter((m) => mime.includes(m)) : [...mime];
    };
    setFormat = (agg, format) => {
      agg.format = format;
      if (format.includes("int"))
        agg.isInt = true;
    };
    minContributor = (agg, def) => narrowMin(agg, "minimum", def.minimum);
    maxContributor = (agg, def) => narrowMax(agg, "maximum", def.maximum);
    formatContributor = (ranges) => (agg, def) => {
      setFormat(agg, def.format);
      const [minimum, maximum] = ranges[def.format];
      narrowMin(agg, "minimum", minimum);
      narrowMax(agg, "maximum", maximum);
    };
    contributors = {
      greater_than: (agg, def) => narrowMin(agg, def.inclusive ? "minimum" : "exclusiveMinimum", def.value),
      less_than: (agg, def) => narrowMax(agg, def.inclusive ? "maximum" : "exclusiveMaximum", def.value),
      multiple_of: (agg, def) => addDivisor(agg, def.value),
      number_format: formatContributor(NUMBER_FORMAT_RANGES),
      bigint_format: formatContributor(BIGINT_FORMAT_RANGES),
      min_length: minContributor,
      max_length: maxContributor,
      length_equals: (agg, def) => narrowBoth(agg, def.length),
      min_size: minContributor,
      max_size: maxContributor,
      size_equals: (agg, def) => narrowBoth(agg, def.size),
      string_format: (agg, def) => {
        setFormat(agg, def.format);
        if (def.pattern)
          addPattern(agg, def.pattern);
        if (def.format === "base64" || def.format === "base64url")
          agg.contentEncoding = def.format;
        if (def.local || def.precision === -1)
          agg.laxFormat = true;
      },
      mime_type: (agg, def) => intersectMime(agg, def.mime)
    };
    formatMap = {
      guid: "uuid",
      url: "uri",
      datetime: "date-time",
      json_string: "json-string",
      regex: ""
      // do not set
    };
    exactPatterns = /* @__PURE__ */ new Map([
      [base64Charset, base64],
      [base64urlCharset, base64url]
    ]);
    exactPattern = (p) => exactPatterns.get(p) ?? p;
    stringProcessor = (schema, ctx, _json, _params) => {
      const json = _json;
      json.type = "string";
      const { minimum, maximum, format, patterns, contentEncoding, laxFormat } = aggregateChecks(schema);
      if (typeof minimum === "number")
        json.minLength = minimum;
      if (typeof maximum === "number")
        json.maxLength = maximum;
      if (format) {
        json.format = formatMap[format] ?? format;
        if (json.format === "")
          delete json.format;
        if (format === "time" || laxFormat) {
          delete json.format;
        }
      }
      if (contentEncoding)
        json.contentEncoding = contentEncoding;
      if (patterns && patterns.size > 0) {
        const patternList = [...patterns].map(exactPattern);
        if (patternList.length === 1)
          json.pattern = patternList[0].source;
        else if (patternList.length > 1) {
          json.allOf = [
            ...patternList.map((regex) => ({
              ...ctx.target === "draft-07" || ctx.target === "draft-04" || ctx.target === "openapi-3.0" ? { type: "string" } : {},
              pattern: regex.source
            }))
          ];
        }
      }
    };
    numberProcessor = (schema, ctx, _json, params) => {
      const json = _json;
      const { minimum, maximum, multipleOf, exclusiveMaximum, exclusiveMinimum, isInt } = aggregateChecks(schema);
      json.type = isInt ? "integer" : "number";
      const exMin = typeof exclusiveMinimum === "number" && exclusiveMinimum >= (minimum ?? Number.NEGATIVE_INFINITY);
      const exMax = typeof exclusiveMaximum === "number" && exclusiveMaximum <= (maximum ?? Number.POSITIVE_INFINITY);
      const legacy = ctx.target === "draft-04" || ctx.target === "openapi-3.0";
      if (exMin) {
        if (legacy) {
          json.minimum = exclusiveMinimum;
          json.exclusiveMinimum = true;
        } else {
          json.exclusiveMinimum = exclusiveMinimum;
        }
      } else if (typeof minimum === "number") {
        json.minimum = minimum;
      }
      if (exMax) {
        if (legacy) {
          json.maximum = exclusiveMaximum;
          json.exclusiveMaximum = true;
        } else {
          json.exclusiveMaximum = exclusiveMaximum;
        }
      } else if (typeof maximum === "number") {
        json.maximum = maximum;
      }
      if (multipleOf) {
        const divisors = /* @__PURE__ */ new Set();
        for (const divisor of multipleOf) {
          if (Number.isFinite(divisor) && divisor !== 0)
            divisors.add(Math.abs(divisor));
          else
            handleUnrepresentable(schema, ctx, json, params, `A multipleOf divisor of ${divisor} cannot be represented in JSON Schema`);
        }
        const [first, ...rest] = divisors;
        if (first !== void 0)
          json.multipleOf = first;
        if (rest.length)
          json.allOf = [...json.allOf ?? [], ...rest.map((m) => ({ multipleOf: m }))];
      }
    };
    booleanProcessor = (_schema, _ctx, json, _params) => {
      json.type = "boolean";
    };
    bigintProcessor = (schema, ctx, json, params) => {
      handleUnrepresentable(schema, ctx, json, params, "BigInt cannot be represented in JSON Schema");
    };
    nullProcessor = (_schema, ctx, json, _params) => {
      if (ctx.target === "openapi-3.0") {
        json.type = "string";
        json.nullable = true;
        json.enum = [null];
      } else {
        json.type = "null";
      }
    };
    neverProcessor = (_schema, _ctx, json, _params) => {
      json.not = {};
    };
    unknownProcessor = (_schema, _ctx, _json, _params) => {
    };
    dateProcessor = (schema, ctx, json, params) => {
      handleUnrepresentable(schema, ctx, json, params, "Date cannot be represented in JSON Schema");
    };
    enumProcessor = (schema, _ctx, json, _params) => {
      const def = schema._zod.def;
      const values = getEnumValues(def.entries);
      if (values.length === 0) {
        json.not = {};
        return;
      }
      if (values.every((v) => typeof v === "number"))
        json.type = "number";
      if (values.every((v) => typeof v === "string"))
        json.type = "string";
      json.enum = values;
    };
    customProcessor = (schema, ctx, json, params) => {
      handleUnrepresentable(schema, ctx, json, params, "Custom types cannot be represented in JSON Schema");
    };
    transformProcessor = (schema, ctx, json, params) => {
      handleUnrepresentable(schema, ctx, json, params, "Transforms cannot be represented in JSON Schema");
    };
    arrayProcessor = (schema, ctx, _json, params) => {
      const json = _json;
      const def = schema._zod.def;
      const { minimum, maximum } = aggregateChecks(schema);
      if (typeof minimum === "number")
        json.minItems = minimum;
      if (typeof maximum === "number")
        json.maxItems = maximum;
      json.type = "array";
      json.items = processSchema(def.element, ctx, {
        ...params,
        path: [...params.path, "items"]
      });
    };
    objectProcessor = (schema, ctx, _json, params) => {
      const json = _json;
      const def = schema._zod.def;
      const shape = def.shape;
      const symbolKeys = Object.getOwnPropertySymbols(shape);
      if (symbolKeys.length && handleUnrepresentable(schema, ctx, json, params, "Symbol keys cannot be represented in JSON Schema")) {
        return;
      }
      json.type = "object";
      json.properties = {};
      for (const key in shape) {
        assignProp(json.properties, key, processSchema(shape[key], ctx, {
          ...params,
          path: [...params.path, "properties", key]
        }));
      }
      const requiredKeys = [];
      for (const key of Object.keys(shape)) {
        const field2 = def.shape[key];
        if (ctx.io === "input" ? inputOptin(field2) === void 0 : field2._zod.optout === void 0) {
          requiredKeys.push(key);
        }
      }
      if (requiredKeys.length > 0) {
        json.required = requiredKeys;
      }
      if (def.catchall?._zod.def.type === "never") {
        json.additionalProperties = false;
      } else if (!def.catchall) {
        if (ctx.io === "output")
          json.additionalProperties = false;
      } else if (def.catchall) {
        json.additionalProperties = processSchema(def.catchall, ctx, {
          ...params,
          path: [...params.path, "additionalProperties"]
        });
      }
    };
    unionProcessor = (schema, ctx, json, params) => {
      const def = schema._zod.def;
      const isExclusive = def.inclusive === false;
      const options2 = def.options.map((x, i) => processSchema(x, ctx, {
        ...params,
        path: [...params.path, isExclusive ? "oneOf" : "anyOf", i]
      }));
      if (isExclusive) {
        json.oneOf = options2;
      } else {
        json.anyOf = options2;
      }
    };
    intersectionProcessor = (schema, ctx, json, params) => {
      const def = schema._zod.def;
      const a = processSchema(def.left, ctx, {
        ...params,
        path: [...params.path, "allOf", 0]
      });
      const b = processSchema(def.right, ctx, {
        ...params,
        path: [...params.path, "allOf", 1]
      });
      const isSimpleIntersection = (val) => "allOf" in val && Object.keys(val).length === 1;
      const allOf = [
        ...isSimpleIntersection(a) ? a.allOf : [a],
        ...isSimpleIntersection(b) ? b.allOf : [b]
      ];
      json.allOf = allOf;
      ctx.intersections.push(allOf);
    };
    pendingRecords = /* @__PURE__ */ new WeakMap();
    recordProcessor = (schema, ctx, _json, params) => {
      const json = _json;
      const def = schema._zod.def;
      json.type = "object";
      const keyType = def.keyType;
      const patterns = aggregateChecks(keyType).patterns;
      if (def.mode === "loose" && patterns && patterns.size > 0) {
        const valueSchema = processSchema(def.valueType, ctx, {
          ...params,
          path: [...params.path, "patternProperties", "*"]
        });
        json.patternProperties = {};
        for (const pattern of patterns) {
          assignProp(json.patternProperties, exactPattern(pattern).source, valueSchema);
        }
      } else {
        if (ctx.target === "draft-07" || ctx.target === "draft-2020-12") {
          json.propertyNames = processSchema(def.keyType, ctx, {
            ...params,
            path: [...params.path, "propertyNames"]
          });
          let pending = pendingRecords.get(ctx);
          if (!pending) {
            pending = [];
            pendingRecords.set(ctx, pending);
            ctx.deferred.push(() => rewriteKeyNames(ctx));
          }
          pending.push(schema);
        }
        json.additionalProperties = processSchema(def.valueType, ctx, {
          ...params,
          path: [...params.path, "additionalProperties"]
        });
      }
      const keyValues = keyType._zod.values;
      const omittableOnInput = ctx.io === "input" && inputOptin(def.valueType) !== void 0;
      if (keyValues && !def.partial && !omittableOnInput) {
        const validKeyValues = [...keyValues].filter((v) => typeof v === "string" || typeof v === "number");
        if (validKeyValues.length > 0) {
          json.required = validKeyValues.map(String);
        }
      }
    };
    nullableProcessor = (schema, ctx, json, params) => {
      const def = schema._zod.def;
      const inner = processSchema(def.innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      if (ctx.target === "openapi-3.0") {
        seen.ref = def.innerType;
        json.nullable = true;
      } else {
        json.anyOf = [inner, { type: "null" }];
      }
    };
    nonoptionalProcessor = (schema, ctx, _json, params) => {
      const def = schema._zod.def;
      processSchema(def.innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      seen.ref = def.innerType;
    };
    UNREPRESENTABLE_DEFAULT = /* @__PURE__ */ Symbol();
    defaultProcessor = (schema, ctx, json, params) => {
      const def = schema._zod.def;
      processSchema(def.innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      seen.ref = def.innerType;
      const value2 = serializeDefaultValue(def.defaultValue, schema, ctx, json, params);
      if (value2 !== UNREPRESENTABLE_DEFAULT)
        json.default = value2;
    };
    prefaultProcessor = (schema, ctx, json, params) => {
      const def = schema._zod.def;
      processSchema(def.innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      seen.ref = def.innerType;
      if (ctx.io !== "input")
        return;
      const value2 = serializeDefaultValue(def.defaultValue, schema, ctx, json, params);
      if (value2 !== UNREPRESENTABLE_DEFAULT)
        json._prefault = value2;
    };
    catchProcessor = (schema, ctx, json, params) => {
      const def = schema._zod.def;
      processSchema(def.innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      seen.ref = def.innerType;
      let catchValue;
      try {
        catchValue = def.catchValue(void 0);
      } catch {
        handleUnrepresentable(schema, ctx, json, params, "Dynamic catch values are not supported in JSON Schema");
        return;
      }
      json.default = catchValue;
    };
    pipeProcessor = (schema, ctx, _json, params) => {
      const def = schema._zod.def;
      const inIsTransform = def.in._zod.traits.has("$ZodTransform");
      const innerType = ctx.io === "input" ? inIsTransform ? def.out : def.in : def.out;
      processSchema(innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      seen.ref = innerType;
    };
    readonlyProcessor = (schema, ctx, json, params) => {
      const def = schema._zod.def;
      processSchema(def.innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      seen.ref = def.innerType;
      json.readOnly = true;
    };
    optionalProcessor = (schema, ctx, _json, params) => {
      const def = schema._zod.def;
      processSchema(def.innerType, ctx, params);
      const seen = ctx.seen.get(schema);
      seen.ref = def.innerType;
    };
  }
});

// node_modules/zod/v4/core/json-schema.js
var init_json_schema = __esm({
  "node_modules/zod/v4/core/json-schema.js"() {
  }
});

// node_modules/zod/v4/core/index.js
var init_core2 = __esm({
  "node_modules/zod/v4/core/index.js"() {
    init_core();
    init_parse2();
    init_errors2();
    init_schemas();
    init_memoizer();
    init_checks();
    init_versions();
    init_util();
    init_regexes();
    init_locales();
    init_registries();
    init_doc();
    init_compile2();
    init_api();
    init_to_json_schema();
    init_json_schema();
  }
});

// node_modules/zod/v4/classic/checks.js
var init_checks2 = __esm({
  "node_modules/zod/v4/classic/checks.js"() {
    init_core2();
  }
});

// node_modules/zod/v4/classic/errors.js
function _lazyMethod(proto, key, make) {
  Object.defineProperty(proto, key, {
    configurable: true,
    enumerable: false,
    get() {
      const value2 = make(this);
      Object.defineProperty(this, key, { value: value2, configurable: true, writable: true });
      return value2;
    },
    set(value2) {
      Object.defineProperty(this, key, { value: value2, configurable: true, writable: true });
    }
  });
}
var _installedErrorProtos, initializer2, ZodRealError;
var init_errors3 = __esm({
  "node_modules/zod/v4/classic/errors.js"() {
    init_core2();
    init_core2();
    init_util();
    _installedErrorProtos = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
    initializer2 = (inst, issues) => {
      $ZodError.init(inst, issues);
      inst.name = "ZodError";
      const proto = Object.getPrototypeOf(inst);
      if (_installedErrorProtos.has(proto))
        return;
      _installedErrorProtos.add(proto);
      _lazyMethod(proto, "format", (self) => (mapper) => formatError(self, mapper));
      _lazyMethod(proto, "flatten", (self) => (mapper) => flattenError(self, mapper));
      _lazyMethod(proto, "addIssue", (self) => (issue2) => {
        self.issues.push(issue2);
        self.message = JSON.stringify(self.issues, jsonStringifyReplacer, 2);
      });
      _lazyMethod(proto, "addIssues", (self) => (issues2) => {
        self.issues.push(...issues2);
        self.message = JSON.stringify(self.issues, jsonStringifyReplacer, 2);
      });
      Object.defineProperty(proto, "isEmpty", {
        configurable: true,
        enumerable: false,
        get() {
          return this.issues.length === 0;
        }
      });
    };
    ZodRealError = /* @__PURE__ */ $constructor("ZodError", initializer2, void 0, {
      Parent: Error
    });
  }
});

// node_modules/zod/v4/classic/parse.js
var parse3, parseAsync, safeParse, safeParseAsync, encode, decode, encodeAsync, decodeAsync, safeEncode, safeDecode, safeEncodeAsync, safeDecodeAsync;
var init_parse3 = __esm({
  "node_modules/zod/v4/classic/parse.js"() {
    init_core2();
    init_errors3();
    init_core2();
    parse3 = /* @__PURE__ */ _parse(ZodRealError);
    parseAsync = /* @__PURE__ */ _parseAsync(ZodRealError);
    safeParse = /* @__PURE__ */ _safeParse(ZodRealError);
    safeParseAsync = /* @__PURE__ */ _safeParseAsync(ZodRealError);
    encode = /* @__PURE__ */ _encode(ZodRealError);
    decode = /* @__PURE__ */ _decode(ZodRealError);
    encodeAsync = /* @__PURE__ */ _encodeAsync(ZodRealError);
    decodeAsync = /* @__PURE__ */ _decodeAsync(ZodRealError);
    safeEncode = /* @__PURE__ */ _safeEncode(ZodRealError);
    safeDecode = /* @__PURE__ */ _safeDecode(ZodRealError);
    safeEncodeAsync = /* @__PURE__ */ _safeEncodeAsync(ZodRealError);
    safeDecodeAsync = /* @__PURE__ */ _safeDecodeAsync(ZodRealError);
  }
});

// node_modules/zod/v4/classic/schemas.js
function _ensureDefaultLocale() {
  if (!globalConfig.localeError)
    config(en_default());
}
function _ensureDefaultMemoizer() {
  if (!globalConfig.memoizer)
    config({ memoizer: memoizer() });
}
function string2(params) {
  return _string(ZodString, params);
}
function number2(params) {
  return _number(ZodNumber, params);
}
function int(params) {
  return _int(ZodNumberFormat, params);
}
function boolean2(params) {
  return _boolean(ZodBoolean, params);
}
function _null3(params) {
  return _null2(ZodNull, params);
}
function unknown() {
  return _unknown(ZodUnknown);
}
function never(params) {
  return _never(ZodNever, params);
}
function array(element, params) {
  return _array(ZodArray, element, params);
}
function object(shape, params) {
  const def = {
    type: "object",
    shape: shape ?? {},
    ...util_exports.normalizeParams(params)
  };
  return new ZodObject(def);
}
function strictObject(shape, params) {
  return new ZodObject({
    type: "object",
    shape,
    catchall: never(),
    ...util_exports.normalizeParams(params)
  });
}
function union(options2, params) {
  return new ZodUnion({
    type: "union",
    options: options2,
    ...util_exports.normalizeParams(params)
  });
}
function intersection(left, right) {
  return new ZodIntersection({
    type: "intersection",
    left,
    right
  });
}
function record(keyType, valueType, params) {
  if (!valueType || !valueType._zod) {
    return new ZodRecord({
      type: "record",
      keyType: string2(),
      valueType: keyType,
      ...util_exports.normalizeParams(valueType)
    });
  }
  return new ZodRecord({
    type: "record",
    keyType,
    valueType,
    ...util_exports.normalizeParams(params)
  });
}
function _enum(values, params) {
  const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
  return new ZodEnum({
    type: "enum",
    entries,
    ...util_exports.normalizeParams(params)
  });
}
function transform(fn) {
  return new ZodTransform({
    type: "transform",
    transform: fn
  });
}
function optional(innerType) {
  return new ZodOptional({
    type: "optional",
    innerType
  });
}
function exactOptional(innerType) {
  return new ZodExactOptional({
    type: "optional",
    innerType
  });
}
function nullable(innerType) {
  return new ZodNullable({
    type: "nullable",
    innerType
  });
}
function _default(innerType, defaultValue) {
  return new ZodDefault({
    type: "default",
    innerType,
    get defaultValue() {
      return typeof defaultValue === "function" ? defaultValue() : util_exports.shallowClone(defaultValue);
    }
  });
}
function prefault(innerType, defaultValue) {
  return new ZodPrefault({
    type: "prefault",
    innerType,
    get defaultValue() {
      return typeof defaultValue === "function" ? defaultValue() : util_exports.shallowClone(defaultValue);
    }
  });
}
function nonoptional(innerType, params) {
  return new ZodNonOptional({
    type: "nonoptional",
    innerType,
    ...util_exports.normalizeParams(params)
  });
}
function _catch(innerType, catchValue) {
  return new ZodCatch({
    type: "catch",
    innerType,
    catchValue: typeof catchValue === "function" ? catchValue : util_exports.constantCatch(catchValue)
  });
}
function pipe(in_, out) {
  return new ZodPipe({
    type: "pipe",
    in: in_,
    out
    // ...util.normalizeParams(params),
  });
}
function readonly(innerType) {
  return new ZodReadonly({
    type: "readonly",
    innerType
  });
}
function custom(fn, _params) {
  return _custom(ZodCustom, fn ?? (() => true), _params);
}
function refine(fn, _params = {}) {
  return _refine(ZodCustom, fn, _params);
}
function superRefine(fn, params) {
  return _superRefine(fn, params);
}
function preprocess(fn, schema) {
  return new ZodPreprocess({
    type: "pipe",
    in: transform(fn),
    out: schema
  });
}
var ZodType, _ZodString, ZodString, ZodStringFormat, ZodISODateTime, ZodISODate, ZodISOTime, ZodISODuration, ZodEmail, ZodGUID, ZodUUID, ZodURL, ZodEmoji, ZodNanoID, ZodCUID, ZodCUID2, ZodULID, ZodXID, ZodKSUID, ZodIPv4, ZodIPv6, ZodCIDRv4, ZodCIDRv6, ZodBase64, ZodBase64URL, ZodE164, ZodJWT, ZodNumber, ZodNumberFormat, ZodBoolean, ZodBigInt, ZodNull, ZodUnknown, ZodNever, ZodDate, ZodArray, ZodObject, ZodUnion, ZodIntersection, ZodRecord, ZodEnum, ZodTransform, ZodOptional, ZodExactOptional, ZodNullable, ZodDefault, ZodPrefault, ZodNonOptional, ZodCatch, ZodPipe, ZodPreprocess, ZodReadonly, ZodCustom;
var init_schemas2 = __esm({
  "node_modules/zod/v4/classic/schemas.js"() {
    init_core2();
    init_core2();
    init_json_schema_processors();
    init_to_json_schema();
    init_en();
    init_checks2();
    init_parse3();
    ZodType = /* @__PURE__ */ $constructor("ZodType", (inst, def) => {
      _ensureDefaultLocale();
      $ZodType.init(inst, def);
      inst.def = def;
      inst.type = def.type;
      return inst;
    }, {
      check(...chks) {
        const def = this.def;
        return this.clone(util_exports.mergeDefs(def, {
          checks: [
            ...def.checks ?? [],
            ...chks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
          ]
        }), { parent: true });
      },
      with(...chks) {
        return this.check(...chks);
      },
      clone(def, params) {
        return clone(this, def, params);
      },
      brand() {
        return this;
      },
      register(reg, meta2) {
        reg.add(this, meta2);
        return this;
      },
      refine(check, params) {
        return this.check(refine(check, params));
      },
      superRefine(refinement, params) {
        return this.check(superRefine(refinement, params));
      },
      overwrite(fn) {
        return this.check(_overwrite(fn));
      },
      optional() {
        return optional(this);
      },
      exactOptional() {
        return exactOptional(this);
      },
      nullable() {
        return nullable(this);
      },
      nullish() {
        return optional(nullable(this));
      },
      nonoptional(params) {
        return nonoptional(this, params);
      },
      array() {
        return array(this);
      },
      or(arg) {
        return union([this, arg]);
      },
      and(arg) {
        return intersection(this, arg);
      },
      transform(tx) {
        return pipe(this, transform(tx));
      },
      default(d) {
        return _default(this, d);
      },
      prefault(d) {
        return prefault(this, d);
      },
      catch(params) {
        return _catch(this, params);
      },
      pipe(target) {
        return pipe(this, target);
      },
      readonly() {
        return readonly(this);
      },
      describe(description) {
        const cl = this.clone();
        globalRegistry.add(cl, { description });
        return cl;
      },
      meta(...args) {
        if (args.length === 0)
          return globalRegistry.get(this);
        const cl = this.clone();
        globalRegistry.add(cl, args[0]);
        return cl;
      },
      isOptional() {
        return this.safeParse(void 0).success;
      },
      isNullable() {
        return this.safeParse(null).success;
      },
      apply(fn, ...args) {
        return args.length === 0 ? fn(this) : fn(this, ...args);
      },
      // Overrides core's `~standard` to add `jsonSchema`. Must stay a prototype entry: redefining it per instance demotes instances to dictionary mode.
      get "~standard"() {
        return util_exports.hide(this, "~standard", {
          ...standardProps(this),
          jsonSchema: {
            input: createStandardJSONSchemaMethod(this, "input"),
            output: createStandardJSONSchemaMethod(this, "output")
          }
        });
      },
      set "~standard"(value2) {
        util_exports.own(this, "~standard", value2);
      },
      parse: function _parse2(data, params) {
        return parse3(this, data, params, { callee: _parse2 });
      },
      parseAsync: async function _parseAsync2(data, params) {
        return await parseAsync(this, data, params, { callee: _parseAsync2 });
      },
      safeParse(data, params) {
        return safeParse(this, data, params);
      },
      async safeParseAsync(data, params) {
        return safeParseAsync(this, data, params);
      },
      // `spa` is an alias: same function object as `safeParseAsync`, as before.
      get spa() {
        return this?.safeParseAsync;
      },
      set spa(value2) {
        util_exports.own(this, "spa", value2);
      },
      validate(data, params) {
        return validate(this, data, params);
      },
      validateAsync(data, params) {
        return validateAsync(this, data, params);
      },
      encode: function _encode2(data, params) {
        return encode(this, data, params, { callee: _encode2 });
      },
      decode: function _decode2(data, params) {
        return decode(this, data, params, { callee: _decode2 });
      },
      encodeAsync: async function _encodeAsync2(data, params) {
        return await encodeAsync(this, data, params, { callee: _encodeAsync2 });
      },
      decodeAsync: async function _decodeAsync2(data, params) {
        return await decodeAsync(this, data, params, { callee: _decodeAsync2 });
      },
      safeEncode(data, params) {
        return safeEncode(this, data, params);
      },
      safeDecode(data, params) {
        return safeDecode(this, data, params);
      },
      async safeEncodeAsync(data, params) {
        return safeEncodeAsync(this, data, params);
      },
      async safeDecodeAsync(data, params) {
        return safeDecodeAsync(this, data, params);
      },
      toJSONSchema(params) {
        return createToJSONSchemaMethod(this, {})(params);
      },
      // Reads through to the registry on every access, so it must not cache.
      get description() {
        return globalRegistry.get(this)?.description;
      },
      // No setter: `schema._def = x` throws, as it did when `_def` was a non-writable own property.
      get _def() {
        return this._zod.def;
      }
    });
    _ZodString = /* @__PURE__ */ $constructor(
      "_ZodString",
      (inst, def) => {
        $ZodString.init(inst, def);
        ZodType.init(inst, def);
        inst._zod.processJSONSchema = (ctx, json, params) => stringProcessor(inst, ctx, json, params);
      },
      /* @__PURE__ */ util_exports.derived({
        format: (inst) => aggregateChecks(inst).format ?? null,
        minLength: (inst) => aggregateChecks(inst).minimum ?? null,
        maxLength: (inst) => aggregateChecks(inst).maximum ?? null
      }, {
        regex(...args) {
          return this.check(_regex(...args));
        },
        includes(...args) {
          return this.check(_includes(...args));
        },
        startsWith(...args) {
          return this.check(_startsWith(...args));
        },
        endsWith(...args) {
          return this.check(_endsWith(...args));
        },
        min(...args) {
          return this.check(_minLength(...args));
        },
        max(...args) {
          return this.check(_maxLength(...args));
        },
        length(...args) {
          return this.check(_length(...args));
        },
        nonempty(...args) {
          return this.check(_minLength(1, ...args));
        },
        lowercase(params) {
          return this.check(_lowercase(params));
        },
        uppercase(params) {
          return this.check(_uppercase(params));
        },
        trim() {
          return this.check(_trim());
        },
        normalize(...args) {
          return this.check(_normalize(...args));
        },
        toLowerCase() {
          return this.check(_toLowerCase());
        },
        toUpperCase() {
          return this.check(_toUpperCase());
        },
        slugify() {
          return this.check(_slugify());
        }
      })
    );
    ZodString = /* @__PURE__ */ $constructor("ZodString", (inst, def) => {
      $ZodString.init(inst, def);
      _ZodString.init(inst, def);
    }, {
      email(params) {
        return this.check(_email(ZodEmail, params));
      },
      url(params) {
        return this.check(_url(ZodURL, params));
      },
      jwt(params) {
        return this.check(_jwt(ZodJWT, params));
      },
      emoji(params) {
        return this.check(_emoji2(ZodEmoji, params));
      },
      guid(params) {
        return this.check(_guid(ZodGUID, params));
      },
      uuid(params) {
        return this.check(_uuid(ZodUUID, params));
      },
      uuidv4(params) {
        return this.check(_uuidv4(ZodUUID, params));
      },
      uuidv6(params) {
        return this.check(_uuidv6(ZodUUID, params));
      },
      uuidv7(params) {
        return this.check(_uuidv7(ZodUUID, params));
      },
      nanoid(params) {
        return this.check(_nanoid(ZodNanoID, params));
      },
      cuid(params) {
        return this.check(_cuid(ZodCUID, params));
      },
      cuid2(params) {
        return this.check(_cuid2(ZodCUID2, params));
      },
      ulid(params) {
        return this.check(_ulid(ZodULID, params));
      },
      base64(params) {
        return this.check(_base64(ZodBase64, params));
      },
      base64url(params) {
        return this.check(_base64url(ZodBase64URL, params));
      },
      xid(params) {
        return this.check(_xid(ZodXID, params));
      },
      ksuid(params) {
        return this.check(_ksuid(ZodKSUID, params));
      },
      ipv4(params) {
        return this.check(_ipv4(ZodIPv4, params));
      },
      ipv6(params) {
        return this.check(_ipv6(ZodIPv6, params));
      },
      cidrv4(params) {
        return this.check(_cidrv4(ZodCIDRv4, params));
      },
      cidrv6(params) {
        return this.check(_cidrv6(ZodCIDRv6, params));
      },
      e164(params) {
        return this.check(_e164(ZodE164, params));
      },
      datetime(params) {
        return this.check(_isoDateTime(ZodISODateTime, params));
      },
      date(params) {
        return this.check(_isoDate(ZodISODate, params));
      },
      time(params) {
        return this.check(_isoTime(ZodISOTime, params));
      },
      duration(params) {
        return this.check(_isoDuration(ZodISODuration, params));
      }
    });
    ZodStringFormat = /* @__PURE__ */ $constructor("ZodStringFormat", (inst, def) => {
      $ZodStringFormat.init(inst, def);
      _ZodString.init(inst, def);
    });
    ZodISODateTime = /* @__PURE__ */ $constructor("ZodISODateTime", (inst, def) => {
      $ZodISODateTime.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodISODate = /* @__PURE__ */ $constructor("ZodISODate", (inst, def) => {
      $ZodISODate.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodISOTime = /* @__PURE__ */ $constructor("ZodISOTime", (inst, def) => {
      $ZodISOTime.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodISODuration = /* @__PURE__ */ $constructor("ZodISODuration", (inst, def) => {
      $ZodISODuration.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodEmail = /* @__PURE__ */ $constructor("ZodEmail", (inst, def) => {
      $ZodEmail.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodGUID = /* @__PURE__ */ $constructor("ZodGUID", (inst, def) => {
      $ZodGUID.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodUUID = /* @__PURE__ */ $constructor("ZodUUID", (inst, def) => {
      $ZodUUID.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodURL = /* @__PURE__ */ $constructor("ZodURL", (inst, def) => {
      $ZodURL.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodEmoji = /* @__PURE__ */ $constructor("ZodEmoji", (inst, def) => {
      $ZodEmoji.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodNanoID = /* @__PURE__ */ $constructor("ZodNanoID", (inst, def) => {
      $ZodNanoID.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodCUID = /* @__PURE__ */ $constructor("ZodCUID", (inst, def) => {
      $ZodCUID.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodCUID2 = /* @__PURE__ */ $constructor("ZodCUID2", (inst, def) => {
      $ZodCUID2.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodULID = /* @__PURE__ */ $constructor("ZodULID", (inst, def) => {
      $ZodULID.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodXID = /* @__PURE__ */ $constructor("ZodXID", (inst, def) => {
      $ZodXID.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodKSUID = /* @__PURE__ */ $constructor("ZodKSUID", (inst, def) => {
      $ZodKSUID.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodIPv4 = /* @__PURE__ */ $constructor("ZodIPv4", (inst, def) => {
      $ZodIPv4.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodIPv6 = /* @__PURE__ */ $constructor("ZodIPv6", (inst, def) => {
      $ZodIPv6.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodCIDRv4 = /* @__PURE__ */ $constructor("ZodCIDRv4", (inst, def) => {
      $ZodCIDRv4.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodCIDRv6 = /* @__PURE__ */ $constructor("ZodCIDRv6", (inst, def) => {
      $ZodCIDRv6.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodBase64 = /* @__PURE__ */ $constructor("ZodBase64", (inst, def) => {
      $ZodBase64.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodBase64URL = /* @__PURE__ */ $constructor("ZodBase64URL", (inst, def) => {
      $ZodBase64URL.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodE164 = /* @__PURE__ */ $constructor("ZodE164", (inst, def) => {
      $ZodE164.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodJWT = /* @__PURE__ */ $constructor("ZodJWT", (inst, def) => {
      $ZodJWT.init(inst, def);
      ZodStringFormat.init(inst, def);
    });
    ZodNumber = /* @__PURE__ */ $constructor(
      "ZodNumber",
      (inst, def) => {
        $ZodNumber.init(inst, def);
        ZodType.init(inst, def);
        inst._zod.processJSONSchema = (ctx, json, params) => numberProcessor(inst, ctx, json, params);
        inst.isFinite = true;
      },
      /* @__PURE__ */ util_exports.derived({
        minValue: (inst) => {
          const { minimum, exclusiveMinimum } = aggregateChecks(inst);
          return Math.max(minimum ?? Number.NEGATIVE_INFINITY, exclusiveMinimum ?? Number.NEGATIVE_INFINITY);
        },
        maxValue: (inst) => {
          const { maximum, exclusiveMaximum } = aggregateChecks(inst);
          return Math.min(maximum ?? Number.POSITIVE_INFINITY, exclusiveMaximum ?? Number.POSITIVE_INFINITY);
        },
        isInt: (inst) => {
          const { isInt, multipleOf } = aggregateChecks(inst);
          return !!isInt || !!multipleOf?.some(Number.isSafeInteger);
        },
        format: (inst) => aggregateChecks(inst).format ?? null
      }, {
        gt(value2, params) {
          return this.check(_gt(value2, params));
        },
        gte(value2, params) {
          return this.check(_gte(value2, params));
        },
        min(value2, params) {
          return this.check(_gte(value2, params));
        },
        lt(value2, params) {
          return this.check(_lt(value2, params));
        },
        lte(value2, params) {
          return this.check(_lte(value2, params));
        },
        max(value2, params) {
          return this.check(_lte(value2, params));
        },
        int(params) {
          return this.check(int(params));
        },
        safe(params) {
          return this.check(int(params));
        },
        positive(params) {
          return this.check(_gt(0, params));
        },
        nonnegative(params) {
          return this.check(_gte(0, params));
        },
        negative(params) {
          return this.check(_lt(0, params));
        },
        nonpositive(params) {
          return this.check(_lte(0, params));
        },
        multipleOf(value2, params) {
          return this.check(_multipleOf(value2, params));
        },
        step(value2, params) {
          return this.check(_multipleOf(value2, params));
        },
        finite() {
          return this;
        }
      })
    );
    ZodNumberFormat = /* @__PURE__ */ $constructor("ZodNumberFormat", (inst, def) => {
      $ZodNumberFormat.init(inst, def);
      ZodNumber.init(inst, def);
    });
    ZodBoolean = /* @__PURE__ */ $constructor("ZodBoolean", (inst, def) => {
      $ZodBoolean.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => booleanProcessor(inst, ctx, json, params);
    });
    ZodBigInt = /* @__PURE__ */ $constructor(
      "ZodBigInt",
      (inst, def) => {
        $ZodBigInt.init(inst, def);
        ZodType.init(inst, def);
        inst._zod.processJSONSchema = (ctx, json, params) => bigintProcessor(inst, ctx, json, params);
      },
      /* @__PURE__ */ util_exports.derived({
        minValue: (inst) => aggregateChecks(inst).minimum ?? null,
        maxValue: (inst) => aggregateChecks(inst).maximum ?? null,
        format: (inst) => aggregateChecks(inst).format ?? null
      }, {
        gte(value2, params) {
          return this.check(_gte(value2, params));
        },
        min(value2, params) {
          return this.check(_gte(value2, params));
        },
        gt(value2, params) {
          return this.check(_gt(value2, params));
        },
        lt(value2, params) {
          return this.check(_lt(value2, params));
        },
        lte(value2, params) {
          return this.check(_lte(value2, params));
        },
        max(value2, params) {
          return this.check(_lte(value2, params));
        },
        positive(params) {
          return this.check(_gt(BigInt(0), params));
        },
        negative(params) {
          return this.check(_lt(BigInt(0), params));
        },
        nonpositive(params) {
          return this.check(_lte(BigInt(0), params));
        },
        nonnegative(params) {
          return this.check(_gte(BigInt(0), params));
        },
        multipleOf(value2, params) {
          return this.check(_multipleOf(value2, params));
        }
      })
    );
    ZodNull = /* @__PURE__ */ $constructor("ZodNull", (inst, def) => {
      $ZodNull.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => nullProcessor(inst, ctx, json, params);
    });
    ZodUnknown = /* @__PURE__ */ $constructor("ZodUnknown", (inst, def) => {
      $ZodUnknown.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => unknownProcessor(inst, ctx, json, params);
    });
    ZodNever = /* @__PURE__ */ $constructor("ZodNever", (inst, def) => {
      $ZodNever.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => neverProcessor(inst, ctx, json, params);
    });
    ZodDate = /* @__PURE__ */ $constructor(
      "ZodDate",
      (inst, def) => {
        $ZodDate.init(inst, def);
        ZodType.init(inst, def);
        inst._zod.processJSONSchema = (ctx, json, params) => dateProcessor(inst, ctx, json, params);
        inst.min = (value2, params) => inst.check(_gte(value2, params));
        inst.max = (value2, params) => inst.check(_lte(value2, params));
      },
      /* @__PURE__ */ util_exports.derived({
        minDate: (inst) => {
          const { minimum } = aggregateChecks(inst);
          return minimum ? new Date(minimum) : null;
        },
        maxDate: (inst) => {
          const { maximum } = aggregateChecks(inst);
          return maximum ? new Date(maximum) : null;
        }
      }, {})
    );
    ZodArray = /* @__PURE__ */ $constructor("ZodArray", (inst, def) => {
      _ensureDefaultMemoizer();
      $ZodArray.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => arrayProcessor(inst, ctx, json, params);
      inst.element = def.element;
    }, {
      min(n, params) {
        return this.check(_minLength(n, params));
      },
      nonempty(params) {
        return this.check(_minLength(1, params));
      },
      max(n, params) {
        return this.check(_maxLength(n, params));
      },
      length(n, params) {
        return this.check(_length(n, params));
      },
      unwrap() {
        return this.element;
      }
    });
    ZodObject = /* @__PURE__ */ $constructor("ZodObject", (inst, def) => {
      _ensureDefaultMemoizer();
      $ZodObjectJIT.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => objectProcessor(inst, ctx, json, params);
      util_exports.installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
    }, {
      keyof() {
        return _enum(Object.keys(this._zod.def.shape));
      },
      catchall(catchall) {
        return this.clone(util_exports.mergeDefs(this._zod.def, { catchall }));
      },
      passthrough() {
        return this.clone(util_exports.mergeDefs(this._zod.def, { catchall: unknown() }));
      },
      loose() {
        return this.clone(util_exports.mergeDefs(this._zod.def, { catchall: unknown() }));
      },
      strict() {
        return this.clone(util_exports.mergeDefs(this._zod.def, { catchall: never() }));
      },
      strip() {
        return this.clone(util_exports.mergeDefs(this._zod.def, { catchall: void 0 }));
      },
      extend(incoming) {
        return util_exports.extend(this, incoming);
      },
      safeExtend(incoming) {
        return util_exports.safeExtend(this, incoming);
      },
      merge(other) {
        return util_exports.merge(this, other);
      },
      pick(mask) {
        return util_exports.pick(this, mask);
      },
      omit(mask) {
        return util_exports.omit(this, mask);
      },
      partial(...args) {
        return util_exports.partial(ZodOptional, this, args[0]);
      },
      exactPartial(...args) {
        return util_exports.partial(ZodExactOptional, this, args[0], "exactPartial");
      },
      required(...args) {
        return util_exports.required(ZodNonOptional, this, args[0]);
      }
    });
    ZodUnion = /* @__PURE__ */ $constructor("ZodUnion", (inst, def) => {
      $ZodUnion.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => unionProcessor(inst, ctx, json, params);
      inst.options = def.options;
    });
    ZodIntersection = /* @__PURE__ */ $constructor("ZodIntersection", (inst, def) => {
      $ZodIntersection.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => intersectionProcessor(inst, ctx, json, params);
    });
    ZodRecord = /* @__PURE__ */ $constructor("ZodRecord", (inst, def) => {
      _ensureDefaultMemoizer();
      $ZodRecord.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => recordProcessor(inst, ctx, json, params);
      inst.keyType = def.keyType;
      inst.valueType = def.valueType;
    });
    ZodEnum = /* @__PURE__ */ $constructor("ZodEnum", (inst, def) => {
      $ZodEnum.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => enumProcessor(inst, ctx, json, params);
      inst.enum = def.entries;
      inst.options = [...inst._zod.values];
      const keys = new Set(Object.keys(def.entries));
      inst.extract = (values, params) => {
        const newEntries = {};
        for (const value2 of values) {
          if (keys.has(value2)) {
            newEntries[value2] = def.entries[value2];
          } else
            throw new Error(`Key ${value2} not found in enum`);
        }
        return new ZodEnum({
          ...def,
          checks: [],
          ...util_exports.normalizeParams(params),
          entries: newEntries
        });
      };
      inst.exclude = (values, params) => {
        const newEntries = { ...def.entries };
        for (const value2 of values) {
          if (keys.has(value2)) {
            delete newEntries[value2];
          } else
            throw new Error(`Key ${value2} not found in enum`);
        }
        return new ZodEnum({
          ...def,
          checks: [],
          ...util_exports.normalizeParams(params),
          entries: newEntries
        });
      };
    });
    ZodTransform = /* @__PURE__ */ $constructor("ZodTransform", (inst, def) => {
      _ensureDefaultMemoizer();
      $ZodTransform.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => transformProcessor(inst, ctx, json, params);
      inst._zod.parse = (payload, _ctx) => {
        if (_ctx.direction === "backward") {
          throw new $ZodEncodeError(inst.constructor.name);
        }
        payload.addIssue = (issue2) => {
          if (typeof issue2 === "string") {
            payload.issues.push(util_exports.issue(issue2, payload.value, def));
          } else {
            const _issue = issue2;
            if (_issue.fatal)
              _issue.continue = false;
            _issue.code ?? (_issue.code = "custom");
            if (!("input" in _issue))
              _issue.input = payload.value;
            _issue.inst ?? (_issue.inst = inst);
            payload.issues.push(util_exports.issue(_issue));
          }
        };
        const output = def.transform(payload.value, payload);
        if (output instanceof Promise) {
          return output.then((output2) => {
            payload.value = output2;
            return payload;
          });
        }
        payload.value = output;
        return payload;
      };
    });
    ZodOptional = /* @__PURE__ */ $constructor("ZodOptional", (inst, def) => {
      $ZodOptional.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => optionalProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
    });
    ZodExactOptional = /* @__PURE__ */ $constructor("ZodExactOptional", (inst, def) => {
      $ZodExactOptional.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => optionalProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
    });
    ZodNullable = /* @__PURE__ */ $constructor("ZodNullable", (inst, def) => {
      $ZodNullable.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => nullableProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
    });
    ZodDefault = /* @__PURE__ */ $constructor("ZodDefault", (inst, def) => {
      $ZodDefault.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => defaultProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
      inst.removeDefault = inst.unwrap;
    });
    ZodPrefault = /* @__PURE__ */ $constructor("ZodPrefault", (inst, def) => {
      $ZodPrefault.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => prefaultProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
    });
    ZodNonOptional = /* @__PURE__ */ $constructor("ZodNonOptional", (inst, def) => {
      $ZodNonOptional.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => nonoptionalProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
    });
    ZodCatch = /* @__PURE__ */ $constructor("ZodCatch", (inst, def) => {
      $ZodCatch.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => catchProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
      inst.removeCatch = inst.unwrap;
    });
    ZodPipe = /* @__PURE__ */ $constructor("ZodPipe", (inst, def) => {
      $ZodPipe.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => pipeProcessor(inst, ctx, json, params);
      inst.in = def.in;
      inst.out = def.out;
    });
    ZodPreprocess = /* @__PURE__ */ $constructor("ZodPreprocess", (inst, def) => {
      ZodPipe.init(inst, def);
      $ZodPreprocess.init(inst, def);
    });
    ZodReadonly = /* @__PURE__ */ $constructor("ZodReadonly", (inst, def) => {
      $ZodReadonly.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => readonlyProcessor(inst, ctx, json, params);
      inst.unwrap = () => inst._zod.def.innerType;
    });
    ZodCustom = /* @__PURE__ */ $constructor("ZodCustom", (inst, def) => {
      $ZodCustom.init(inst, def);
      ZodType.init(inst, def);
      inst._zod.processJSONSchema = (ctx, json, params) => customProcessor(inst, ctx, json, params);
    });
  }
});

// node_modules/zod/v4/classic/compat.js
var ZodFirstPartyTypeKind;
var init_compat = __esm({
  "node_modules/zod/v4/classic/compat.js"() {
    /* @__PURE__ */ (function(ZodFirstPartyTypeKind2) {
    })(ZodFirstPartyTypeKind || (ZodFirstPartyTypeKind = {}));
  }
});

// node_modules/zod/v4/classic/iso.js
var init_iso = __esm({
  "node_modules/zod/v4/classic/iso.js"() {
  }
});

// node_modules/zod/v4/classic/coerce.js
var coerce_exports = {};
__export(coerce_exports, {
  bigint: () => bigint2,
  boolean: () => boolean3,
  date: () => date2,
  number: () => number3,
  string: () => string3
});
function string3(params) {
  return _coercedString(ZodString, params);
}
function number3(params) {
  return _coercedNumber(ZodNumber, params);
}
function boolean3(params) {
  return _coercedBoolean(ZodBoolean, params);
}
function bigint2(params) {
  return _coercedBigint(ZodBigInt, params);
}
function date2(params) {
  return _coercedDate(ZodDate, params);
}
var init_coerce = __esm({
  "node_modules/zod/v4/classic/coerce.js"() {
    init_core2();
    init_schemas2();
  }
});

// node_modules/zod/v4/classic/external.js
var init_external = __esm({
  "node_modules/zod/v4/classic/external.js"() {
    init_core2();
    init_schemas2();
    init_checks2();
    init_errors3();
    init_parse3();
    init_compat();
    init_core2();
    init_locales();
    init_iso();
    init_coerce();
  }
});

// node_modules/zod/index.js
var init_zod = __esm({
  "node_modules/zod/index.js"() {
    init_external();
  }
});

// src/schema/scalars.ts
function readNumber(value2) {
  return typeof value2 === "string" && DECIMAL2.test(value2.trim()) ? Number(value2.replaceAll("_", "")) : value2;
}
function numeric(bounds) {
  return preprocess(readNumber, bounds);
}
function oneOrMany(item) {
  return preprocess((value2) => Array.isArray(value2) ? value2 : [value2], array(item)).meta({ oneOrMany: true });
}
function checkedText(complain, base = text) {
  return base.superRefine((value2, context) => {
    const message = complain(value2);
    if (message !== void 0) context.addIssue({ code: "custom", message });
  });
}
function namedValues(name, complaint, value2) {
  return record(string2().regex(name), value2, {
    error: (issue2) => issue2.code === "invalid_key" ? complaint : void 0
  });
}
var DECIMAL2, BOOLEANS, text, nonEmptyText, flag, textOrEmpty;
var init_scalars = __esm({
  "src/schema/scalars.ts"() {
    "use strict";
    init_zod();
    DECIMAL2 = /^[+-]?(\d[\d_]*\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
    BOOLEANS = {
      true: true,
      yes: true,
      on: true,
      false: false,
      no: false,
      off: false
    };
    text = string2();
    nonEmptyText = string2().min(1, "must not be empty");
    flag = preprocess(
      (value2) => typeof value2 === "string" && Object.hasOwn(BOOLEANS, value2.toLowerCase()) ? BOOLEANS[value2.toLowerCase()] : value2,
      boolean2()
    );
    textOrEmpty = preprocess((value2) => value2 ?? "", text);
  }
});

// src/pattern/schema.ts
function compiledBy(compile2, faultOf) {
  return checkedText((source) => {
    try {
      compile2(source);
      return faultOf?.(source);
    } catch (error2) {
      return `is not a valid pattern: ${messageOf(error2)}`;
    }
  });
}
var patternSchema, capturingPatternSchema;
var init_schema = __esm({
  "src/pattern/schema.ts"() {
    "use strict";
    init_errors();
    init_scalars();
    init_compile();
    patternSchema = compiledBy(compilePattern);
    capturingPatternSchema = compiledBy(compileCapturing);
  }
});

// src/transform/schema.ts
function asEntry(value2) {
  if (typeof value2 !== "string") return value2;
  return { [value2]: SWITCHES.some((name) => name === value2) ? true : null };
}
function chosen({ replace: replace2, include, exclude, between: between2, drop: drop2, ...switches }) {
  return [
    ...replace2 ? [{ replace: replace2 }] : [],
    ...include === void 0 ? [] : [{ include }],
    ...exclude === void 0 ? [] : [{ exclude }],
    ...between2 ? [{ between: between2 }] : [],
    ...drop2 ? [{ drop: drop2 }] : [],
    ...SWITCHES.filter((name) => switches[name])
  ];
}
var SWITCHES, replace, stretch, on, entry, transformSchema;
var init_schema2 = __esm({
  "src/transform/schema.ts"() {
    "use strict";
    init_zod();
    init_errors();
    init_schema();
    init_scalars();
    init_replace();
    SWITCHES = ["sort", "trim", "strip_ansi", "mask_timestamps"];
    replace = strictObject({
      pattern: patternSchema.describe("What to replace."),
      with: text.describe("What to put in its place.")
    }).superRefine((value2, context) => {
      if (context.issues.length > 0) return;
      try {
        compileReplacement(value2.pattern, value2.with);
      } catch (error2) {
        context.addIssue({ code: "custom", message: `cannot be done: ${messageOf(error2)}` });
      }
    });
    stretch = strictObject({
      start: patternSchema.optional().describe("A pattern for the line that starts a stretch."),
      stop: patternSchema.optional().describe("A pattern for the line that ends it.")
    }).refine(({ start: start2, stop }) => start2 !== void 0 || stop !== void 0, "needs `start`, `stop` or both");
    on = flag.refine((value2) => value2, "can only be true. To do without it, leave it out").optional();
    entry = strictObject({
      replace: replace.optional().describe("Replaces every match in each line; `with` may hold \\1 and \\g<name>."),
      include: patternSchema.optional().describe("Keeps only the lines that match."),
      exclude: patternSchema.optional().describe("Drops the lines that match."),
      between: stretch.optional().describe("Keeps each stretch from a line that matches `start` to one that matches `stop`."),
      drop: stretch.optional().describe("Drops each stretch from a line that matches `start` to one that matches `stop`."),
      sort: on.describe("Sorts the lines."),
      trim: on.describe("Removes white space from both ends of each line."),
      strip_ansi: on.describe("Removes colour codes and other terminal codes."),
      mask_timestamps: on.describe("Replaces dates and times of day with <timestamp>.")
    });
    transformSchema = preprocess(asEntry, entry).meta({ bareKeys: SWITCHES }).transform((value2, context) => {
      const [only, ...more] = chosen(value2);
      if (only !== void 0 && more.length === 0) return only;
      if (context.issues.length > 0) return NEVER;
      const message = `takes one of ${Object.keys(entry.shape).join(", ")} in each item. Their order matters, so start each with its own "-"`;
      context.addIssue({ code: "custom", message });
      return NEVER;
    });
  }
});

// src/compare/schema.ts
var schema_exports = {};
__export(schema_exports, {
  compareOptionsSchema: () => compareOptionsSchema,
  tolerance: () => tolerance,
  toleranceCompanions: () => toleranceCompanions,
  typeSchema: () => typeSchema
});
function typeSchema(types) {
  return checkedText(
    (name) => name === "auto" || types.includes(name) ? void 0 : `must be one of ${types.join(", ")}${didYouMean(name, types)}`
  );
}
var position, tolerance, names, relativeTo, fieldTolerance, toleranceCompanions, compareOptionsSchema;
var init_schema3 = __esm({
  "src/compare/schema.ts"() {
    "use strict";
    init_zod();
    init_schema();
    init_scalars();
    init_nearest();
    init_schema2();
    init_filter();
    init_formats();
    position = numeric(int().min(1));
    tolerance = numeric(number2().min(0));
    names = oneOrMany(nonEmptyText);
    relativeTo = _enum(["value", "block", "column"]);
    fieldTolerance = strictObject({
      rtol: tolerance.describe("Relative tolerance for these fields."),
      atol: tolerance.describe("Absolute tolerance for these fields."),
      relative_to: relativeTo.describe("What `rtol` is a share of in these fields.")
    }).partial().refine((given) => Object.keys(given).length > 0, "needs `rtol`, `atol` or `relative_to`");
    toleranceCompanions = {
      relative_to: relativeTo.describe(
        "What `rtol` is a share of: each value (the default), or the largest magnitude in the baseline's block or column."
      ),
      block_start: patternSchema.refine((source) => source !== "", "must not be empty").describe("Text: a block begins at each line that matches. By default, blank lines part the blocks."),
      fields: namedValues(/./, "must not be empty", fieldTolerance).describe(
        "Tolerances for the fields that a name matches. The first match wins."
      ),
      exact_integers: flag.describe("Integer arrays, and numbers written as whole in both files, get no tolerance.")
    };
    compareOptionsSchema = strictObject({
      type: typeSchema(FORMATS.names()).describe(
        "text, json, csv, xml, h5, netcdf, numpy, image, binary or dir. By default the extension decides, then the content."
      ),
      encoding: nonEmptyText.describe("The encoding of both files, where it cannot be detected."),
      start_line: position.describe("The first line to compare, from 1."),
      end_line: position.describe("The last line to compare."),
      start_column: position.describe("The first column to compare, from 1."),
      end_column: position.describe("The last column to compare."),
      rtol: tolerance.describe("Relative tolerance: 1e-5 for CSV and HDF5, otherwise none."),
      atol: tolerance.describe("Absolute tolerance: 1e-8 for CSV and HDF5, otherwise none."),
      ...toleranceCompanions,
      data_filter: checkedText((filter) => parseFilter(filter) ? void 0 : FILTER_FORM).describe(
        'CSV and HDF5: compare only where both values pass a test such as "abs>1e-9".'
      ),
      ignore: names.describe("Paths, columns or files to leave out."),
      transform: oneOrMany(transformSchema).describe("Text: changes to make to the lines of both files first."),
      strict_line_ends: flag.describe("Text: CRLF differs from LF."),
      compare_mode: _enum(["exact", "key-based"]).describe("JSON: key-based pairs the items of lists by `key_field`."),
      key_field: names.describe("JSON: the fields that identify an item."),
      delimiter: nonEmptyText.describe("CSV: the separator, where it cannot be detected."),
      quotechar: nonEmptyText.describe("CSV: the quote character."),
      tables: names.describe("HDF5: the datasets and groups to compare."),
      table_regex: names.describe("HDF5: comma-separated patterns that match whole paths, with no leading slash."),
      structure_only: flag.describe("HDF5: compare names, shapes and types, but no values."),
      expand_path: flag.describe("HDF5: a selected group brings all that it holds. True by default."),
      show_content_diff: flag.describe("List single values that differ, beside the figures that sum them up."),
      similarity: flag.describe("Binary: work out how alike the files are, from 0 to 1."),
      max_differing: numeric(number2().min(0).max(1)).describe(
        "Images: the share of pixels, from 0 to 1, that may differ by more than `atol` levels."
      ),
      chunk_size: position.describe("Accepted for cli-test-framework; it changes no result."),
      num_threads: position.describe("The most threads that one comparison may use.")
    }).partial();
  }
});

// src/schema/explain.ts
var explain_exports = {};
__export(explain_exports, {
  explainIssue: () => explainIssue,
  parseNamed: () => parseNamed
});
function describeValue(value2) {
  if (value2 === null) return "empty";
  if (Array.isArray(value2)) return "a list";
  if (typeof value2 === "object") return "a map";
  return typeof value2 === "string" ? `"${clip(value2, 60)}"` : String(value2);
}
function explainIssue(issue2) {
  const given = describeValue(issue2.input);
  switch (issue2.code) {
    case "invalid_type": {
      if (issue2.input === void 0) return "is missing";
      const cure = issue2.expected === "string" && given === "a map" ? '. Put text that starts with { or holds ": " in quotes' : "";
      return `must be ${KINDS3[issue2.expected] ?? issue2.expected}, but is ${given}${cure}`;
    }
    case "invalid_value":
      return `must be one of ${issue2.values.join(", ")}, but is ${given}`;
    case "too_small":
      if (issue2.origin === "array" || issue2.origin === "string") return "must not be empty";
      return `must be ${issue2.inclusive ? "at least" : "more than"} ${issue2.minimum}, but is ${given}`;
    case "too_big":
      return `must be ${issue2.inclusive ? "at most" : "less than"} ${issue2.maximum}, but is ${given}`;
    default:
      return void 0;
  }
}
function parseNamed(schema, given, nameOf2 = (key) => key) {
  const parsed = schema.safeParse(given, { error: explainIssue });
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({
      message: path.length > 0 ? `${nameOf2(String(path[0]))} ${message}` : message
    }))
  );
}
var KINDS3;
var init_explain = __esm({
  "src/schema/explain.ts"() {
    "use strict";
    init_errors();
    init_format();
    KINDS3 = {
      string: "text",
      number: "a number",
      int: "a whole number",
      boolean: "true or false",
      array: "a list",
      object: "a map of keys and values",
      record: "a map of names and values"
    };
  }
});

// src/cli/compare-flags.ts
async function yamlItems(items) {
  const { parse: parse4 } = (await Promise.resolve().then(() => __toESM(require_yaml(), 1))).default;
  return [items].flat().map((item) => parse4(String(item), { schema: "failsafe" }));
}
function fieldItems(items) {
  const fields = /* @__PURE__ */ new Map();
  for (const item of [items].flat().map(String)) {
    const colon = item.lastIndexOf(":");
    const name = item.slice(0, colon);
    const settings = commaList(item.slice(colon + 1)).map((setting) => setting.split("=").map((word) => word.trim()));
    if (colon < 1 || settings.some(({ length }) => length !== 2))
      throw new InputError(`--field must be like 'NAME:rtol=1e-3,atol=0', but is "${item}"`);
    if (fields.has(name)) throw new InputError(`--field names "${name}" twice. Join its settings with a comma`);
    fields.set(name, Object.fromEntries(settings));
  }
  return Object.fromEntries(fields);
}
function flag2(key, flags, description, read) {
  return { key, option: new Option(flags, description), only: /^--(csv|json|h5)-/.exec(flags)?.[1], read };
}
function withCompareFlags(command) {
  for (const { option } of FLAGS) command.addOption(option);
  return command;
}
async function compareOptionsFrom(flags, type) {
  const options2 = {};
  for (const { option, key, only, read = (value2) => value2 } of FLAGS) {
    const given = flags[option.attributeName()];
    if (given === void 0) continue;
    if (given === option.defaultValue && key === "type") continue;
    const { compareOptionsSchema: compareOptionsSchema2 } = await Promise.resolve().then(() => (init_schema3(), schema_exports));
    const { parseNamed: parseNamed2 } = await Promise.resolve().then(() => (init_explain(), explain_exports));
    const parsed = parseNamed2(compareOptionsSchema2, { [key]: await read(given) }, () => option.long ?? key);
    if (only === void 0 || only === type || type === "dir") Object.assign(options2, parsed);
  }
  return options2;
}
var commaList, FLAGS;
var init_compare_flags = __esm({
  "src/cli/compare-flags.ts"() {
    "use strict";
    init_esm();
    init_errors();
    init_option_kinds();
    commaList = (value2) => String(value2).split(",").map((item) => item.trim());
    FLAGS = [
      {
        key: "type",
        option: new Option("--file-type <type>", "text, json, csv, xml, h5, netcdf, numpy, image, binary or dir").default(
          "auto"
        )
      },
      flag2("encoding", "--encoding <name>", "the encoding of both files (default: detected)"),
      flag2("start_line", "--start-line <n>", "the first line to compare, from 1"),
      flag2("end_line", "--end-line <n>", "the last line to compare"),
      flag2("start_column", "--start-column <n>", "the first column to compare, from 1"),
      flag2("end_column", "--end-column <n>", "the last column to compare"),
      flag2("rtol", "--rtol <number>", "relative tolerance (default: 1e-5 for CSV and HDF5, else none)"),
      flag2("atol", "--atol <number>", "absolute tolerance (default: 1e-8 for CSV and HDF5, else none)"),
      flag2("relative_to", "--relative-to <what>", "what rtol is a share of: value (the default), block or column"),
      flag2("block_start", "--block-start <pattern>", "text: a block begins at each line that matches"),
      {
        key: "fields",
        option: repeatable("--field <name:settings>", "tolerances for some fields, such as 'stress*:rtol=1e-3,atol=0'"),
        read: fieldItems
      },
      flag2("exact_integers", "--exact-integers", "whole numbers get no tolerance"),
      { key: "exact_integers", option: new Option("--no-exact-integers", "whole numbers get the tolerance too") },
      { key: "ignore", option: repeatable("--ignore <what>", "a path, column or file to leave out") },
      {
        key: "transform",
        option: repeatable("--transform <yaml>", 'text: a change to the lines, such as sort or "exclude: ^DEBUG"'),
        read: yamlItems
      },
      flag2("strict_line_ends", "--strict-line-ends", "text: CRLF differs from LF"),
      flag2("similarity", "--similarity", "binary: show how alike the files are, from 0 to 1"),
      flag2("max_differing", "--max-differing <share>", "image: the share of pixels, 0 to 1, that may differ"),
      flag2("chunk_size", "--chunk-size <bytes>", "accepted for cli-test-framework; changes no result"),
      flag2("num_threads", "--num-threads <n>", "the most threads to use"),
      flag2("compare_mode", "--json-compare-mode <mode>", "exact or key-based"),
      flag2("key_field", "--json-key-field <a,b>", "the fields that identify an item of a list", commaList),
      flag2("rtol", "--csv-rtol <number>", "relative tolerance"),
      flag2("atol", "--csv-atol <number>", "absolute tolerance"),
      flag2("delimiter", "--csv-delimiter <character>", "the separator (default: detected)"),
      flag2("quotechar", "--csv-quotechar <character>", "the quote character"),
      flag2("data_filter", "--csv-data-filter <test>", 'compare only where both values pass a test such as "abs>1e-9"'),
      flag2("rtol", "--h5-rtol <number>", "relative tolerance"),
      flag2("atol", "--h5-atol <number>", "absolute tolerance"),
      flag2("tables", "--h5-table <a,b>", "the datasets and groups to compare", commaList),
      flag2("table_regex", "--h5-table-regex <a,b>", "patterns that match whole paths, with no leading slash"),
      flag2("structure_only", "--h5-structure-only", "compare names, shapes and types, but no values"),
      flag2("expand_path", "--h5-no-expand-path", "a selected group does not bring what it holds", () => false),
      flag2("data_filter", "--h5-data-filter <test>", 'compare only where both values pass a test such as "abs>1e-9"'),
      flag2("show_content_diff", "--h5-show-content-diff", "list single values that differ")
    ];
  }
});

// src/report/colour.ts
function isTerminal(stream, env = process.env) {
  return stream.isTTY === true && env.TERM !== "dumb";
}
function wantsColour(stream, env = process.env) {
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return !env.NO_COLOR && isTerminal(stream, env);
}
function paint2(colour, text2) {
  return `\x1B[${CODES[colour]}m${text2}\x1B[39m`;
}
function colourLines(text2) {
  return LABELS.reduce((lines, [pattern, colour]) => lines.replace(pattern, (label) => paint2(colour, label)), text2);
}
var CODES, LABELS;
var init_colour = __esm({
  "src/report/colour.ts"() {
    "use strict";
    CODES = { red: 31, green: 32, yellow: 33, cyan: 36 };
    LABELS = [
      [/^PASS(?= )/gm, "green"],
      [/^(FAIL|XPASSED|TIMEOUT|CRASHED|ERROR|CANCELLED)(?= )|^error(?=:)/gm, "red"],
      [/^(FLAKY|WARNING|XFAILED)(?= )|^warning(?=:)/gm, "yellow"],
      [/^(SKIP|INSPECT)(?= )/gm, "cyan"],
      [/(?<=^[\d,]+ cases?: )[1-9][\d,]* passed/gm, "green"],
      [/(?<=^[\d,]+ cases?: .{0,80} )[1-9][\d,]* (failed|errors? outside the cases)/gm, "red"]
    ];
  }
});

// src/version.ts
var VERSION;
var init_version = __esm({
  "src/version.ts"() {
    "use strict";
    VERSION = "1.0.0";
  }
});

// src/cli/program.ts
function printJson(value2) {
  process.stdout.write(`${JSON.stringify(value2, null, 2).replaceAll("##[", "##\\u005b")}
`);
}
function printProblems(severity2, problems) {
  for (const problem of problems) {
    const lines = safeForLog(`${severity2}: ${describeProblem(problem)}
`);
    process.stderr.write(wantsColour(process.stderr) ? colourLines(lines) : lines);
  }
}
function problemsOf(error2) {
  if (error2 instanceof InputError) return error2.problems;
  const stack = error2 instanceof Error && process.argv.includes("--debug") ? error2.stack : void 0;
  return [{ message: stack ?? messageOf(error2) }];
}
async function runProgram(program2) {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error2) => {
      if (codeOf(error2) !== "EPIPE") process.exitCode = EXIT.unusable;
    });
  }
  program2.version(VERSION);
  for (const command of [program2, ...program2.commands])
    command.exitOverride().showHelpAfterError(
      `Usage: ${command.createHelp().commandUsage(command)}
Add --help for the options and an example.`
    );
  try {
    await program2.parseAsync();
  } catch (error2) {
    if (error2 instanceof CommanderError && error2.exitCode === 0) return;
    if (!(error2 instanceof CommanderError)) printProblems("error", problemsOf(error2));
    process.exitCode = EXIT.unusable;
  }
}
var EXIT;
var init_program = __esm({
  "src/cli/program.ts"() {
    "use strict";
    init_esm();
    init_errors();
    init_colour();
    init_log_text();
    init_version();
    EXIT = { passed: 0, failed: 1, unusable: 2 };
  }
});

// src/report/html/html.ts
function render(content) {
  if (content === void 0 || content === false) return "";
  if (content instanceof Markup) return content.toString();
  if (typeof content === "object") return content.map(render).join("");
  return printable(String(content)).replace(/[&<>"']/g, (character2) => `&#${character2.charCodeAt(0)};`);
}
function html(parts, ...values) {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(""));
}
function trusted(source) {
  return new Markup(source);
}
var Markup;
var init_html = __esm({
  "src/report/html/html.ts"() {
    "use strict";
    init_printable();
    Markup = class {
      #source;
      constructor(source) {
        this.#source = source;
      }
      toString() {
        return this.#source;
      }
    };
  }
});

// src/report/html/plot.ts
function errorScale(errors) {
  const logarithms = errors.filter((error2) => error2 > 0).map(Math.log10);
  if (logarithms.length === 0) return { powers: [], heightOf: () => 0 };
  const top = Math.ceil(Math.max(...logarithms));
  const span = top - Math.floor(Math.min(...logarithms) - 0.3);
  const stride = Math.ceil(span / TICKS);
  const count2 = Math.ceil(span / stride);
  return {
    powers: Array.from({ length: count2 + 1 }, (_, index) => top - index * stride),
    heightOf: (power) => Math.max(0, Math.round(HEIGHT * (1 - (top - power) / (count2 * stride))))
  };
}
function placeTicks(length) {
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(length / TICKS)));
  const stride = magnitude * ([1, 2, 5].find((factor) => factor * magnitude * TICKS >= length) ?? 10);
  return Array.from({ length: Math.ceil(length / stride) }, (_, index) => index * stride);
}
function bars({ errors, differs }, heightOf) {
  const bar = (style, index, height) => html`<rect class="${style}" x="${percent(index / errors.length)}" width="${percent(1 / errors.length)}" y="${HEIGHT - height}" height="${height}"/>`;
  return errors.map((error2, index) => {
    const measured = error2 > 0 && bar(differs[index] ? "beyond" : "within", index, Math.max(2, heightOf(Math.log10(error2))));
    return html`${differs[index] && [bar("band", index, HEIGHT), bar("beyond", index, 3)]}${measured}`;
  });
}
function errorPlot(name, plot) {
  const { powers, heightOf } = errorScale(plot.errors);
  const length = plot.errors.length * plot.step;
  const levels = powers.map((power) => {
    const y = HEIGHT - heightOf(power);
    return html`<line x2="100%" y1="${y}" y2="${y}"/><text x="-8" y="${y + 4}" text-anchor="end">${power === 0 ? 1 : `1e${power}`}</text>`;
  });
  const places = placeTicks(length).map((index) => {
    const x = percent((index + 0.5) / length);
    return html`<line x1="${x}" x2="${x}" y1="${HEIGHT}" y2="${HEIGHT + 5}"/><text x="${x}" y="${HEIGHT + 18}" text-anchor="middle">${formatCount(index)}</text>`;
  });
  const each = plot.step > 1 && `, the largest of every ${formatCount(plot.step)} values`;
  const marks = plot.differs.includes(true) && html` <span class="bad">Red, on a shaded band: values differ.</span>`;
  return html`<figure><div class="axes"><svg class="plot" height="${HEIGHT + LABEL_HEIGHT}" shape-rendering="crispEdges" role="img" aria-label="Absolute error along ${name || "the file"}">
${levels}${bars(plot, heightOf)}<line x2="100%" y1="${HEIGHT}" y2="${HEIGHT}"/>${places}
</svg></div><figcaption>Absolute error (log scale) by place, counted from 0${each}.${marks}</figcaption></figure>`;
}
var HEIGHT, LABEL_HEIGHT, TICKS, percent;
var init_plot = __esm({
  "src/report/html/plot.ts"() {
    "use strict";
    init_format();
    init_html();
    HEIGHT = 140;
    LABEL_HEIGHT = 22;
    TICKS = 4;
    percent = (share) => `${Number((share * 100).toFixed(3))}%`;
  }
});

// src/report/html/highlight.ts
function visible(text2) {
  return showStrayBytes(text2).replace(UNSEEN2, (character2) => `\u2039${codePointName(character2)}\u203A`);
}
function highlight(baseline, actual) {
  const tokens = (text2) => text2.match(TOKEN) ?? [];
  const changes = (0, import_diff2.diffArrays)(tokens(baseline), tokens(actual), { maxEditLength: MOST_EDITS });
  if (!changes) return [visible(baseline), visible(actual)];
  const parts = changes.map(({ value: value2, added, removed }) => ({ text: visible(value2.join("")), added, removed }));
  return [
    parts.map(({ text: text2, added, removed }) => !added && (removed ? html`<del>${text2}</del>` : text2)),
    parts.map(({ text: text2, added, removed }) => !removed && (added ? html`<ins>${text2}</ins>` : text2))
  ];
}
var import_diff2, TOKEN, UNSEEN2, MOST_EDITS;
var init_highlight = __esm({
  "src/report/html/highlight.ts"() {
    "use strict";
    import_diff2 = __toESM(require_diff(), 1);
    init_charsets();
    init_printable();
    init_html();
    TOKEN = new RegExp("\\d+(?:\\.\\d+)?|\\p{L}[\\p{L}\\p{M}]*|.", "gsu");
    UNSEEN2 = /[^\P{Cc}\t\n]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|[^\P{Zs} ]/gu;
    MOST_EDITS = 100;
  }
});

// src/report/html/side-by-side.ts
function blocksOf(hunk) {
  const blocks = [];
  let [inBaseline, inActual] = [hunk.baseline_start, hunk.actual_start];
  for (const line of hunk.lines) {
    const [sign, text2] = [line[0], line.slice(1)];
    const changed = sign === "-" || sign === "+";
    if (blocks.at(-1)?.changed !== changed) blocks.push({ changed, baseline: [], actual: [] });
    if (sign !== "+") blocks.at(-1)?.baseline.push({ number: inBaseline++, text: text2 });
    if (sign !== "-") blocks.at(-1)?.actual.push({ number: inActual++, text: text2 });
  }
  return blocks;
}
function marked(baseline, actual) {
  if (baseline !== void 0 && actual !== void 0) return highlight(baseline, actual);
  return [visible(baseline ?? ""), visible(actual ?? "")];
}
function half(line, content, style) {
  if (!line) return html`<td class="absent" colspan="2"></td>`;
  return html`<td class="line ${style}">${line.number}</td><td class="${style}">${content}</td>`;
}
function rowsOf({ changed, baseline, actual }) {
  return Array.from({ length: Math.max(baseline.length, actual.length) }, (_, index) => {
    const [left, right] = [baseline[index], actual[index]];
    const [before, after2] = marked(left?.text, right?.text);
    return html`<tr>${half(left, before, changed ? "removed" : "")}${half(right, after2, changed ? "added" : "")}</tr>\n`;
  });
}
function diffTable(hunks) {
  const bodies = hunks.map((hunk, index) => {
    const title = hunk.file !== hunks[index - 1]?.file ? hunk.file : index > 0 && "\u22EF";
    const gap = title && html`<tr class="gap"><td colspan="4">${title}</td></tr>`;
    return html`<tbody>${gap}${blocksOf(hunk).map(rowsOf)}</tbody>`;
  });
  return html`<table class="diff">
<colgroup><col class="gutter"><col><col class="gutter"><col></colgroup>
<thead><tr><th colspan="2">Baseline</th><th colspan="2">Actual</th></tr></thead>
${bodies}</table>`;
}
function valueRow({ position: position2, expected, actual, diff_type }) {
  const [before, after2] = marked(expected ?? void 0, actual ?? void 0);
  const cell = (value2, content, style) => value2 === null ? html`<td class="absent">absent</td>` : html`<td class="${style}">${content}</td>`;
  const place = html`<td>${visible(position2)}<small>${diff_type.replaceAll("_", " ")}</small></td>`;
  return html`<tr>${place}${cell(expected, before, "removed")}${cell(actual, after2, "added")}</tr>\n`;
}
function valueTable(differences) {
  return html`<table class="values">
<thead><tr><th>Where</th><th>Baseline</th><th>Actual</th></tr></thead>
<tbody>${differences.map(valueRow)}</tbody></table>`;
}
var init_side_by_side = __esm({
  "src/report/html/side-by-side.ts"() {
    "use strict";
    init_highlight();
    init_html();
  }
});

// src/report/html/comparison-section.ts
function numberCard(summary) {
  const [title, ...figures] = describeNumbers(summary).map((line) => line.trim());
  return html`<div class="card"><h4 class="${summary.differing > 0 ? "bad" : "good"}">${title}</h4>
<ul class="plain">${figures.map((line) => html`<li>${line}</li>`)}</ul>
${summary.plot && errorPlot(summary.name, summary.plot)}</div>`;
}
function numbersPart({ numbers, unlisted_numbers, differences }) {
  if (numbers.length === 0) return false;
  const examples = differences.filter(({ source }) => source === "numbers");
  const title = `Show ${plural(examples.length, "differing value")}`;
  return html`<h3>Numbers</h3>${numbers.map(numberCard)}
${unlisted_numbers > 0 && note(`${plural(unlisted_numbers, "more set of numbers differs", "more sets of numbers differ")}.`)}
${examples.length > 0 && html`<details><summary>${title}</summary>${valueTable(examples)}</details>`}`;
}
function imageCard(summary) {
  const [title, ...figures] = describeImage(summary).map((line) => line.trim());
  const picture = summary.picture_png !== void 0 && html`<figure><img class="picture" alt="Where the images differ" src="data:image/png;base64,${summary.picture_png}">
<figcaption>The baseline, in grey. <span class="bad">Red: pixels that differ.</span>${summary.atol > 0 && " Blue: within atol."}</figcaption></figure>`;
  return html`<div class="card"><h4 class="${summary.passing ? "bad" : "good"}">${title}</h4>
<ul class="plain">${figures.map((line) => html`<li>${line}</li>`)}</ul>${picture}</div>`;
}
function linesPart({ hunks }) {
  if (hunks.length === 0) return false;
  const isFull = hunks.flatMap(({ lines }) => lines).length >= LIMITS.diffLines;
  return html`<h3>Lines</h3>${diffTable(hunks)}${isFull && note(`The diff stops after ${formatCount(LIMITS.diffLines)} lines.`)}`;
}
function othersPart({ differences }) {
  const others = differences.filter(({ source }) => source === void 0);
  return others.length > 0 && html`<h3>Differences</h3>${valueTable(others)}`;
}
function remainder({ differences, difference_count, hunks }) {
  const more = difference_count - differences.length;
  const lines = hunks.flatMap((hunk) => hunk.lines).length;
  const isAllInDiff = lines > 0 && lines < LIMITS.diffLines && differences.every(({ source }) => source === "hunks");
  return more > 0 && !isAllInDiff && note(`${plural(difference_count, "difference")} in all: ${formatCount(more)} more than are listed.`);
}
function comparisonSection(comparison) {
  const { similarity: similarity2, warnings, advice = [] } = comparison;
  return html`<section class="comparison">
<h2>${headline(comparison)}</h2>
${similarity2 !== null && html`<p>Similarity Index: ${similarity2.toFixed(2)}</p>`}
${[...warnings, ...advice].map((warning) => html`<p class="warning"><strong>Warning:</strong> ${warning}</p>`)}
${comparison.images?.map(imageCard)}${othersPart(comparison)}${numbersPart(comparison)}${linesPart(comparison)}${remainder(comparison)}
</section>`;
}
var note;
var init_comparison_section = __esm({
  "src/report/html/comparison-section.ts"() {
    "use strict";
    init_describe2();
    init_describe();
    init_limits();
    init_format();
    init_html();
    init_plot();
    init_side_by_side();
    note = (text2) => html`<p class="muted">${text2}</p>`;
  }
});

// src/report/html/style.ts
var STYLE;
var init_style = __esm({
  "src/report/html/style.ts"() {
    "use strict";
    init_html();
    STYLE = html`<style>
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --rule: #d1d9e0; --text: #1f2328; --muted: #59636e;
  --good: #1a7f37; --bad: #cf222e; --warn: #9a6700; --data: #0969da;
  --removed: #ffebe9; --removed-mark: #ffbcb8; --added: #dafbe1; --added-mark: #9be9ae;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --rule: #3d444d; --text: #f0f6fc; --muted: #9198a1;
    --good: #3fb950; --bad: #ff7b72; --warn: #d29922; --data: #4493f8;
    --removed: #2d1618; --removed-mark: #7d2b2b; --added: #12261e; --added-mark: #1d5a2e;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 76rem; margin: 0 auto; padding: 1.5rem; overflow-wrap: anywhere; }
h1 { margin: 0 0 .5rem; font-size: 1.6rem; }
h2 { margin: 0; font-size: 1.05rem; }
h3 { margin: 1.5rem 0 .5rem; font-size: 1rem; }
h4 { margin: 0 0 .25rem; font: 600 .95rem var(--mono); }
p { margin: .25rem 0; }
summary { margin: .75rem 0 .5rem; color: var(--muted); cursor: pointer; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.muted { color: var(--muted); }
.warning { margin: .5rem 0; padding: .4rem .75rem; border-left: 4px solid var(--warn); background: var(--panel); }
.card { margin: .75rem 0; padding: .75rem 1rem; border: 1px solid var(--rule); border-radius: 6px; }
.plain { margin: 0; padding: 0; list-style: none; }

table { width: 100%; border: 1px solid var(--rule); border-collapse: collapse; table-layout: fixed; }
th, td { padding: .1rem .5rem; text-align: left; vertical-align: top; }
thead th { padding: .35rem .5rem; border-bottom: 1px solid var(--rule); background: var(--panel); font-size: .85rem; }
td { font: 13px/1.55 var(--mono); white-space: pre-wrap; unicode-bidi: isolate; tab-size: 4; }
.values td { padding: .3rem .5rem; border-top: 1px solid var(--rule); }
.values small { display: block; color: var(--muted); font-family: system-ui, sans-serif; }
.gutter { width: 4.5rem; }
.line { color: var(--muted); text-align: right; white-space: nowrap; user-select: none; }
.gap td, .absent { background: var(--panel); color: var(--muted); }
.removed { background: var(--removed); }
.added { background: var(--added); }
del, ins { border-radius: 2px; text-decoration: none; }
del { background: var(--removed-mark); }
ins { background: var(--added-mark); }

figure { margin: .5rem 0 0; }
figcaption { color: var(--muted); font-size: .85rem; }
.picture { display: block; width: 30rem; max-width: 100%; max-height: 30rem; object-fit: contain; object-position: left; image-rendering: pixelated; }
.plot { display: block; width: 100%; overflow: visible; }
.plot text { fill: var(--muted); font-size: 12px; }
.plot line { stroke: var(--rule); }
.plot .within { fill: var(--data); }
.plot .beyond { fill: var(--bad); }
.plot .band { fill: var(--removed); }
.axes { padding: .5rem 1.5rem 0 3.5rem; }

@media (max-width: 40rem) {
  main { padding: .75rem; }
  th, td, .values td { padding-inline: .25rem; }
  td { font-size: 12px; }
  .gutter { width: 3rem; }
  .card { padding: .5rem; }
}
</style>`;
  }
});

// src/report/html/page.ts
function renderPage(title, body, { style, script } = {}) {
  const allowed = script && `; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'${allowed}">
<title>${title}</title>
${STYLE}${style}
</head>
<body><main>
${body}
</main>${script && html`<script>${trusted(script)}</script>`}</body>
</html>
`.toString();
}
var init_page = __esm({
  "src/report/html/page.ts"() {
    "use strict";
    init_node_crypto();
    init_html();
    init_style();
  }
});

// src/report/html/comparison-page.ts
var comparison_page_exports = {};
__export(comparison_page_exports, {
  renderComparisonPage: () => renderComparisonPage
});
function renderComparisonPage(comparison) {
  const { identical, baseline, actual } = comparison;
  const verdict = identical ? "Files are identical." : "Files are different.";
  return renderPage(
    `${actual} against ${baseline}`,
    html`<h1 class="${identical ? "good" : "bad"}">${verdict}</h1>${comparisonSection(comparison)}`
  );
}
var init_comparison_page = __esm({
  "src/report/html/comparison-page.ts"() {
    "use strict";
    init_comparison_section();
    init_html();
    init_page();
  }
});

// src/offload/pool.ts
function exchange(worker, request, { signal, timeoutSeconds }) {
  let timer;
  let stopListening = () => {
  };
  return new Promise((resolve2, reject) => {
    const onAbort = () => reject(signal.reason);
    const onExit = (code) => reject(new Error(`the worker thread ended with code ${code}`));
    const onError = (error2) => reject(codeOf(error2) === "ERR_WORKER_OUT_OF_MEMORY" ? new Error("the worker thread ran out of memory") : error2);
    const onMessage = (reply) => {
      clearTimeout(timer);
      if (reply.kind !== "progress") resolve2(reply);
      else if (timeoutSeconds !== void 0) {
        timer = setTimeout(() => reject(new JobTimeout(`no progress in ${timeoutSeconds} s`)), timeoutSeconds * 1e3);
      }
    };
    signal.addEventListener("abort", onAbort);
    worker.on("message", onMessage).on("error", onError).on("messageerror", onError).on("exit", onExit);
    stopListening = () => {
      signal.removeEventListener("abort", onAbort);
      worker.off("message", onMessage).off("error", onError).off("messageerror", onError).off("exit", onExit);
    };
    worker.postMessage(request);
  }).finally(() => {
    clearTimeout(timer);
    stopListening();
  });
}
var JobTimeout, Pool;
var init_pool = __esm({
  "src/offload/pool.ts"() {
    "use strict";
    init_node_worker_threads();
    init_errors();
    JobTimeout = class extends Error {
      name = "JobTimeout";
    };
    Pool = class {
      #script;
      #heapMb;
      #idle = /* @__PURE__ */ new Set();
      #waiting = /* @__PURE__ */ new Set();
      #freeSlots;
      constructor(script, { size, heapMb }) {
        this.#script = script;
        this.#heapMb = heapMb;
        this.#freeSlots = size;
      }
      async run(request, options2) {
        await this.#takeSlot(options2.signal);
        let worker;
        let reusable = false;
        try {
          options2.signal.throwIfAborted();
          worker = this.#takeWorker();
          const reply = await exchange(worker, request, options2);
          reusable = !reply.retire;
          if (reply.kind === "threw") throw new Error(reply.message);
          return reply.output;
        } finally {
          worker?.unref();
          if (worker && reusable) this.#idle.add(worker);
          else void worker?.terminate();
          this.#freeSlot();
        }
      }
      async #takeSlot(signal) {
        signal.throwIfAborted();
        if (this.#freeSlots > 0) {
          this.#freeSlots--;
          return;
        }
        await new Promise((resolve2, reject) => {
          const admit = () => {
            signal.removeEventListener("abort", giveUp);
            resolve2();
          };
          const giveUp = () => {
            this.#waiting.delete(admit);
            reject(signal.reason);
          };
          signal.addEventListener("abort", giveUp, { once: true });
          this.#waiting.add(admit);
        });
      }
      #freeSlot() {
        const [admit] = this.#waiting;
        if (admit) {
          this.#waiting.delete(admit);
          admit();
        } else this.#freeSlots++;
      }
      #takeWorker() {
        const [worker = this.#startWorker()] = this.#idle;
        this.#idle.delete(worker);
        worker.ref();
        return worker;
      }
      #startWorker() {
        const worker = new Worker(this.#script, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: this.#heapMb } });
        const forget = () => void this.#idle.delete(worker);
        return worker.on("error", forget).on("exit", forget);
      }
    };
  }
});

// src/offload/offload.ts
function offload(task2, input, options2) {
  return pool.run({ task: task2.name, input }, options2);
}
var pool;
var init_offload = __esm({
  "src/offload/offload.ts"() {
    "use strict";
    init_node_os();
    init_bundle_file();
    init_limits();
    init_pool();
    pool = new Pool(bundleFile("worker.js"), {
      // At least two, so that one stuck job does not hold up all others.
      size: Math.min(LIMITS.workerThreads, Math.max(2, availableParallelism())),
      heapMb: LIMITS.workerHeapMb
    });
  }
});

// src/offload/task.ts
function task(name, load) {
  return { name, load };
}
var init_task = __esm({
  "src/offload/task.ts"() {
    "use strict";
  }
});

// on-use:node:events
var init_node_events = __esm({
  "on-use:node:events"() {
  }
});

// src/abort.ts
var LONGEST_TIMER_MS;
var init_abort = __esm({
  "src/abort.ts"() {
    "use strict";
    init_node_events();
    LONGEST_TIMER_MS = 2 ** 31 - 1;
  }
});

// on-use:node:vm
var Script;
var init_node_vm = __esm({
  "on-use:node:vm"() {
    Script = /* @__PURE__ */ (() => __require("node:vm").Script)();
  }
});

// src/offload/timed.ts
var CALL;
var init_timed = __esm({
  "src/offload/timed.ts"() {
    "use strict";
    init_node_vm();
    init_errors();
    CALL = new Script("call()");
  }
});

// src/plugins/exit.ts
var init_exit = __esm({
  "src/plugins/exit.ts"() {
    "use strict";
    init_node_fs();
  }
});

// src/plugins/call.ts
function showValue(value2) {
  return clip(inspect(value2, { breakLength: Infinity }), LIMITS.evidenceChars);
}
function pluginFault(name, part, error2) {
  const reason = error2 instanceof Error || typeof error2 === "string" ? messageOf(error2) : showValue(error2);
  return new Error(`the plugin ${name} failed ${part}: ${reason}`);
}
var init_call = __esm({
  "src/plugins/call.ts"() {
    "use strict";
    init_node_util();
    init_abort();
    init_errors();
    init_limits();
    init_timed();
    init_format();
    init_exit();
  }
});

// src/plugins/module.ts
function describeIssue(issue2) {
  if (issue2.code !== "unrecognized_keys") return explainIssue(issue2);
  const known = issue2.inst instanceof ZodObject ? Object.keys(issue2.inst.shape) : [];
  return issue2.keys.map((key) => `has the unknown key \`${key}\`${didYouMean(key, known)}`).join(", and ");
}
function readShape(schema, value2, what) {
  const parsed = schema.safeParse(value2, { error: describeIssue });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(
    ({ path, message }) => `${path.length > 0 ? `\`${path.join(".")}\` in ` : ""}${what} ${message}`
  );
  throw new Error(faults.join("; "));
}
function assertPlugin(value2) {
  const parts = Object.keys(pluginSchema.shape).join(", ");
  if (typeof value2 !== "object" || value2 === null)
    throw new Error(`its default export gives ${showValue(value2)}. Export an object with any of ${parts}`);
  if (Object.values(readShape(pluginSchema, value2, "its default export")).every((part) => part === void 0))
    throw new Error(`its default export is empty. Give it any of ${parts}`);
}
async function importPlugin({ url, options: options2 }) {
  const { default: exported } = await import(url);
  const main = exported?.__esModule ? exported.default : exported;
  const plugin = typeof main === "function" ? await main(options2) : main;
  assertPlugin(plugin);
  return plugin;
}
var callable, KEY, KEY_RULE, named2, extensions, pluginSchema;
var init_module = __esm({
  "src/plugins/module.ts"() {
    "use strict";
    init_zod();
    init_explain();
    init_scalars();
    init_nearest();
    init_call();
    callable = custom((value2) => typeof value2 === "function", "must be a function");
    KEY = /^(?!x-)[A-Za-z][\w-]*$/;
    KEY_RULE = "must start with a letter, but not with x-, and hold only letters, digits, _ and -";
    named2 = (item) => namedValues(KEY, KEY_RULE, item);
    extensions = array(string2().regex(/^\.[^.A-Z\s]+$/, "must be a dot and a lower-case ending, such as .png"));
    pluginSchema = strictObject({
      setup: callable,
      teardown: callable,
      checks: named2(callable),
      comparers: named2(
        strictObject({
          extensions: extensions.optional(),
          options: array(string2().regex(KEY, KEY_RULE)).optional(),
          compare: callable
        })
      ),
      reporters: array(object({ name: string2().min(1), onEvent: callable })),
      formats: named2(strictObject({ extensions: extensions.min(1), parse: callable }))
    }).partial();
  }
});

// src/plugins/comparers.ts
var comparers_exports = {};
__export(comparers_exports, {
  addedOptions: () => addedOptions,
  loadFileTypes: () => loadFileTypes,
  withComparers: () => withComparers
});
function findingsFor(recorder) {
  return {
    differ: (difference) => recorder.differ(readShape(differenceSchema, difference, "the difference")),
    warn: (message) => recorder.warn(String(message)),
    progress: recorder.progress
  };
}
function guardComparer({ name }, type, comparer) {
  const { extensions: extensions2, options: keys = [] } = comparer;
  const taken = type === "auto" ? type : keys.find((key) => RESERVED.includes(key));
  if (taken) throw new Error(`the name \`${taken}\` is already built in. Rename it`);
  return {
    extensions: extensions2,
    options: keys,
    // In any other case the plugin may well unpack the file itself.
    unpacks: (path) => !extensions2?.includes(".gz") && withoutGz(path) !== path && extensions2?.includes(extname(withoutGz(path)).toLowerCase()) === true,
    async compare(pair, options2, recorder) {
      const own2 = Object.entries(options2).filter(([key]) => key === "encoding" || keys.includes(key));
      try {
        const answer = await comparer.compare(pair, Object.fromEntries(own2), findingsFor(recorder));
        if (answer !== void 0)
          throw new Error(
            `it returned ${showValue(answer)}. Return nothing, and call findings.differ() for a difference`
          );
      } catch (error2) {
        throw pluginFault(name, `in its comparer \`${type}\``, error2);
      }
    }
  };
}
function withComparers(types, source, { comparers }) {
  return types.with(
    `from the plugin ${source.name}`,
    mapValues(comparers, (comparer, type) => guardComparer(source, type, comparer))
  );
}
function addedOptions(types) {
  const keys = types.entries().flatMap(([, { options: options2 = [] }]) => options2);
  return keys.filter((key) => !Object.hasOwn(compareOptionsSchema.shape, key));
}
async function loadFileTypes(sources) {
  let types = FORMATS;
  for (const source of sources) {
    const plugin = await importPlugin(source).catch((error2) => {
      throw pluginFault(source.name, "to load on a worker thread", error2);
    });
    types = withComparers(types, source, plugin);
  }
  return types;
}
var side, differenceSchema, RESERVED;
var init_comparers = __esm({
  "src/plugins/comparers.ts"() {
    "use strict";
    init_node_path();
    init_zod();
    init_collections();
    init_formats();
    init_schema3();
    init_gzip();
    init_call();
    init_module();
    side = union([_null3(), coerce_exports.string()]).default(null);
    differenceSchema = strictObject({
      position: coerce_exports.string().default(""),
      expected: side,
      actual: side,
      diff_type: string2().default("content")
    });
    RESERVED = ["actual", "baseline", "plugins"];
  }
});

// src/plugins/compare-task.ts
var compare_task_exports = {};
__export(compare_task_exports, {
  COMPARE: () => COMPARE,
  compareOffThread: () => compareOffThread
});
async function compare({ pair, options: options2, plugins, scratch: scratch2 }, context) {
  let lastReport = performance.now();
  const progress = () => {
    if (performance.now() - lastReport < PROGRESS_EVERY_MS) return;
    lastReport = performance.now();
    context.progress();
  };
  try {
    const { compareWithin: compareWithin2 } = await Promise.resolve().then(() => (init_compare11(), compare_exports10));
    const types = plugins.length === 0 ? void 0 : await (await Promise.resolve().then(() => (init_comparers(), comparers_exports))).loadFileTypes(plugins);
    const comparison = await compareWithin2(pair, options2, { progress, types, scratch: scratch2 });
    if (MAY_HOLD_MEMORY.includes(comparison.type) && process.memoryUsage().external > WORTH_FREEING_BYTES)
      context.retireWorker();
    return comparison;
  } catch (error2) {
    context.retireWorker();
    throw error2;
  }
}
function compareOffThread(request, signal) {
  const timeoutSeconds = LIMITS.silentComparisonSeconds;
  return withScratch((scratch2) => offload(COMPARE, { ...request, scratch: scratch2 }, { signal, timeoutSeconds }));
}
var PROGRESS_EVERY_MS, MAY_HOLD_MEMORY, WORTH_FREEING_BYTES, COMPARE;
var init_compare_task = __esm({
  "src/plugins/compare-task.ts"() {
    "use strict";
    init_scratch();
    init_limits();
    init_offload();
    init_task();
    PROGRESS_EVERY_MS = 1e3;
    MAY_HOLD_MEMORY = ["h5", "dir"];
    WORTH_FREEING_BYTES = 256 * MIB;
    COMPARE = task("compare", async () => compare);
  }
});

// src/cli/compare.ts
function describeRange({ start_line, end_line, start_column, end_column }) {
  const span = (unit, start2, end) => start2 === void 0 && end === void 0 ? [] : [`${unit} ${start2 ?? 1}-${end ?? "end"}`];
  const spans = [...span("lines", start_line, end_line), ...span("columns", start_column, end_column)];
  return spans.length > 0 ? [`They are identical in ${spans.join(", ")}. The rest was not compared.`] : [];
}
function describe2(comparison, options2, verbose) {
  const { identical, difference_count, numbers, similarity: similarity2, warnings, advice = [] } = comparison;
  const details = [
    headline(comparison),
    ...describeDetails(comparison, verbose || options2.show_content_diff ? FULL : NORMAL)
  ];
  return [
    ...identical ? ["Files are identical.", ...describeRange(options2), ...numbers.length > 0 ? details : []] : [`Files are different. Found ${plural(difference_count, "difference")}:`, ...details],
    ...similarity2 === null ? [] : [`Similarity Index: ${similarity2.toFixed(2)}`],
    ...[...warnings, ...advice].map((warning) => `warning: ${warning}`)
  ];
}
async function print(comparison, options2, flags) {
  if (flags.outputFormat === "json") printJson({ ...comparison, error: null });
  else if (flags.outputFormat === "html")
    process.stdout.write((await Promise.resolve().then(() => (init_comparison_page(), comparison_page_exports))).renderComparisonPage(comparison));
  else process.stdout.write(safeForLog(`${describe2(comparison, options2, Boolean(flags.verbose)).join("\n")}
`));
}
async function compareInterruptibly(pair, options2) {
  const { compareOffThread: compareOffThread2 } = await Promise.resolve().then(() => (init_compare_task(), compare_task_exports));
  const signal = interruptSignal();
  return compareOffThread2({ pair, options: options2, plugins: [] }, signal).catch((error2) => {
    throw signal.aborted ? new Error("the comparison was cancelled") : error2;
  });
}
async function compare2(baseline, actual, flags) {
  const pair = {
    baseline: { path: resolve(baseline), name: baseline },
    actual: { path: resolve(actual), name: actual }
  };
  try {
    const type = detectType(pair, { type: String(flags.fileType), similarity: Boolean(flags.similarity) });
    const options2 = await compareOptionsFrom(flags, type);
    const mayUnpack = type === "dir" || isGzip(pair.baseline.path) || isGzip(pair.actual.path);
    const comparison = await (mayUnpack ? compareInterruptibly : comparePair)(pair, options2);
    await print(comparison, options2, flags);
    if (flags.verbose || flags.debug)
      process.stderr.write(`${type} comparison completed in ${formatSeconds(process.uptime())}
`);
    process.exitCode = comparison.identical ? EXIT.passed : EXIT.failed;
  } catch (error2) {
    if (flags.outputFormat === "json")
      printJson({ identical: false, differences: [], similarity: null, error: messageOf(error2) });
    throw error2;
  }
}
function compareCommand(name) {
  const command = new Command(name).description(
    "Compares two files or folders. Exits 0 if they are the same, 1 if they differ, 2 if they cannot be compared."
  ).argument("<baseline>", "what is expected").argument("<actual>", "what was written").addOption(outputFormat("json", "html")).option("-v, --verbose", "list as many differences as are kept").option("--debug", "show a stack trace for an error");
  return withCompareFlags(command).addHelpText(
    "after",
    `
Example:
  ${name === "compare" ? "cli-test compare" : name} golden/result.h5 result.h5 --rtol 1e-6 --h5-table nodal`
  ).action(compare2);
}
var init_compare12 = __esm({
  "src/cli/compare.ts"() {
    "use strict";
    init_node_path();
    init_esm();
    init_compare11();
    init_describe2();
    init_detect();
    init_interrupt();
    init_errors();
    init_gzip();
    init_log_text();
    init_format();
    init_compare_flags();
    init_option_kinds();
    init_program();
  }
});

// src/cli/compare-files.ts
var compare_files_exports = {};
var init_compare_files = __esm({
  async "src/cli/compare-files.ts"() {
    "use strict";
    init_compare12();
    init_program();
    await runProgram(compareCommand("compare-files"));
  }
});

// on-use:node:string_decoder
var StringDecoder;
var init_node_string_decoder = __esm({
  "on-use:node:string_decoder"() {
    StringDecoder = /* @__PURE__ */ (() => __require("node:string_decoder").StringDecoder)();
  }
});

// src/io/paths.ts
function isInside(folder, path) {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
function displayPath(path, base = process.cwd()) {
  return (isInside(base, path) ? relative(base, path) || "." : path).split(sep).join("/");
}
var init_paths3 = __esm({
  "src/io/paths.ts"() {
    "use strict";
    init_node_path();
  }
});

// src/io/regular.ts
function regularSize(path) {
  const stats = statSync(path);
  if (stats.isFile()) return stats.size;
  throw new Error(
    `${displayPath(path)} is ${stats.isDirectory() ? "a folder" : "a pipe, socket or device"}, not a file`
  );
}
var init_regular = __esm({
  "src/io/regular.ts"() {
    "use strict";
    init_node_fs();
    init_paths3();
  }
});

// src/io/text-stream.ts
function* readUtf8({ path, bytes }) {
  if (bytes === 0) return;
  const decoder = new StringDecoder("utf8");
  const buffer = Buffer.allocUnsafe(Math.min(bytes, CHUNK_BYTES));
  const descriptor = openSync(path, "r");
  try {
    for (let left = bytes; left > 0; ) {
      const count2 = readSync(descriptor, buffer, 0, Math.min(left, buffer.length), null);
      if (count2 === 0) throw new Error(`${path} became shorter while it was read`);
      left -= count2;
      yield decoder.write(buffer.subarray(0, count2));
    }
    yield decoder.end();
  } finally {
    closeSync(descriptor);
  }
}
async function readerOf(file) {
  const { path, encoding } = file;
  if (encoding === void 0) return () => readUtf8(file);
  return (await openText({ path, name: basename(path) }, encoding === DETECTED ? {} : { encoding })).strings;
}
function* withPlainLineEnds(pieces2) {
  let afterReturn = false;
  for (const raw of pieces2) {
    if (raw === "") continue;
    const piece = afterReturn && raw.startsWith("\n") ? raw.slice(1) : raw;
    afterReturn = raw.endsWith("\r");
    if (piece !== "") yield piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
  }
}
function* joinTexts(texts, runsOn) {
  let last = "\n";
  for (const read of texts) {
    let gap = runsOn || last.endsWith("\n") ? "" : "\n";
    for (last of withPlainLineEnds(read())) {
      yield gap + last;
      gap = "";
    }
  }
}
var CHUNK_BYTES, DETECTED, openTexts;
var init_text_stream = __esm({
  "src/io/text-stream.ts"() {
    "use strict";
    init_node_fs();
    init_node_path();
    init_node_string_decoder();
    init_limits();
    init_regular();
    init_text_source();
    CHUNK_BYTES = 64 * KIB;
    DETECTED = "detected";
    openTexts = (files) => Promise.all(files.map(readerOf));
  }
});

// src/check/text/reader.ts
function countBreaks(text2) {
  let count2 = 0;
  for (let at = text2.indexOf("\n"); at >= 0; at = text2.indexOf("\n", at + 1)) count2++;
  return count2;
}
function* split(pieces2) {
  let [number4, text2] = [1, ""];
  for (const piece of pieces2) {
    for (let from = 0; from < piece.length; ) {
      const end = piece.indexOf("\n", from);
      if (text2.length <= LIMITS.lineBytes) text2 += piece.slice(from, end < 0 ? void 0 : end);
      if (end < 0) break;
      yield { number: number4++, text: text2, end: "\n" };
      [text2, from] = ["", end + 1];
    }
  }
  if (text2 !== "") yield { number: number4, text: text2, end: "" };
}
function requireWhole(line, user) {
  if (line.text.length <= LIMITS.lineBytes) return line;
  const most = formatBytes(LIMITS.lineBytes);
  throw new Error(`line ${formatCount(line.number)} is longer than ${most}, the most that \`${user}\` takes`);
}
var PIECE_CHARS, ODD_CHARACTERS, TextReader;
var init_reader3 = __esm({
  "src/check/text/reader.ts"() {
    "use strict";
    init_text_stream();
    init_limits();
    init_format();
    init_apply();
    PIECE_CHARS = 64 * KIB;
    ODD_CHARACTERS = ["\0", "\b", "\x1B", "\uFEFF", "\uFFFD"];
    TextReader = class _TextReader {
      name;
      progress;
      /** Why the transforms left no line, once the text has been read to its end. */
      emptied;
      /** Whether what has been read holds a character that tells of another encoding, or that a terminal hides. */
      hasOddCharacters = false;
      /** Whether the transforms have left anything but white space of it. */
      hasGivenText = false;
      /** The text of each file, with its line ends as they are. */
      parts;
      #runsOn;
      #transform;
      constructor({ name, runsOn = false, transform: transform2 = [] }, parts, progress) {
        this.name = name;
        this.progress = progress;
        this.parts = parts;
        this.#runsOn = runsOn;
        this.#transform = transform2;
      }
      static async open(text2, progress) {
        return new _TextReader(text2, await openTexts(text2.files), progress);
      }
      get isTransformed() {
        return this.#transform.length > 0;
      }
      lines() {
        if (!this.isTransformed) return split(this.#original());
        return transformLines(this.#wholeLines(), this.#transform, (reason) => {
          this.emptied ??= reason;
        });
      }
      /** No piece is empty. */
      *pieces() {
        if (!this.isTransformed) return yield* this.#original();
        let piece = "";
        for (const { text: text2, end } of this.lines()) {
          this.hasGivenText ||= text2.trim() !== "";
          piece += text2 + end;
          if (piece.length < PIECE_CHARS) continue;
          yield piece;
          piece = "";
        }
        if (piece !== "") yield piece;
      }
      lastFilledLine() {
        let last;
        for (const line of this.lines()) if (line.text.length > LIMITS.lineBytes || line.text.trim() !== "") last = line;
        return last;
      }
      /** The number that the line at this place, from 1, had before the transforms. */
      trueNumber(place) {
        if (!this.isTransformed) return place;
        let seen = 0;
        for (const { number: number4 } of this.lines()) if (++seen === place) return number4;
        return place;
      }
      *#original() {
        for (const piece of joinTexts(this.parts, this.#runsOn)) {
          this.progress();
          this.hasOddCharacters ||= ODD_CHARACTERS.some((char) => piece.includes(char));
          yield piece;
        }
      }
      *#wholeLines() {
        for (const line of split(this.#original())) yield requireWhole(line, "transform");
      }
    };
  }
});

// src/pattern/literal.ts
function literalOf(node2) {
  if (node2.kind !== "set" || node2.negated || node2.categories.length > 0) return void 0;
  const [only, ...others] = node2.ranges;
  return only && others.length === 0 && only[0] === only[1] ? String.fromCodePoint(only[0]) : void 0;
}
function plainText(tree) {
  return descendants(tree).map((node2) => literalOf(node2) ?? " ").join("").replace(/ +/g, " ").trim();
}
var init_literal2 = __esm({
  "src/pattern/literal.ts"() {
    "use strict";
    init_tree();
  }
});

// src/check/text/finder.ts
function textFinder(wanted) {
  return {
    find(text2, from) {
      const start2 = text2.indexOf(wanted, from);
      return start2 < 0 ? void 0 : { start: start2, end: start2 + wanted.length, taken: wanted };
    },
    settled: (text2) => text2.length - wanted.length,
    behind: 0
  };
}
function isSpace2(node2) {
  if (node2.kind !== "set" || node2.negated) return false;
  return node2.categories.every(({ letter }) => letter === "s") && node2.ranges.every(([from, to]) => from >= 9 && (to <= 13 || from === 32 && to === 32));
}
function withShortSpaces(node2) {
  if (node2.kind === "repeat" && isSpace2(node2.body)) return node2.body;
  if ("items" in node2) return { ...node2, items: node2.items.map(withShortSpaces) };
  return "body" in node2 ? { ...node2, body: withShortSpaces(node2.body) } : node2;
}
function lookWidth(tree, behind) {
  return totalWidth(tree, (node2) => node2.kind === "look" && node2.behind === behind);
}
function beforeLastLines(text2, count2) {
  if (count2 > text2.length) return 0;
  let end = text2.lastIndexOf("\n");
  for (let seen = 0; seen < count2 && end > 0; ) {
    const start2 = text2.lastIndexOf("\n", end - 1);
    if (/[^\p{White_Space}\p{Cc}]/u.test(text2.slice(start2 + 1, end))) seen++;
    end = start2;
  }
  return Math.max(end, 0);
}
function treeFinder(tree, take) {
  const regex = toRegExp(tree, "", "g");
  const { max, breaks } = reachOf(tree);
  const filledLines = reachOf(withShortSpaces(tree)).breaks + 2;
  return {
    find(text2, from) {
      regex.lastIndex = from;
      const match = regex.exec(text2);
      return match ? { start: match.index, end: regex.lastIndex, taken: take(match) } : void 0;
    },
    settled: (text2) => Math.max(
      text2.length - units(max),
      breaks === 0 ? text2.lastIndexOf("\n", text2.length - 2) : beforeLastLines(text2, filledLines)
    ),
    behind: units(lookWidth(tree, true).max)
  };
}
function patternFinder(source) {
  const { group, groupCount, groupNames } = compileCapturing(atEveryLine(source));
  const taken = groupNames.includes("value") ? "value" : Math.min(groupCount, 1);
  return treeFinder(parsePattern(atEveryLine(source)).tree, (match) => group(match, taken));
}
function firstMatchFinder(source) {
  return treeFinder(searchTree(atEveryLine(source)), () => void 0);
}
var reachOf;
var init_finder = __esm({
  "src/check/text/finder.ts"() {
    "use strict";
    init_compile();
    init_parse();
    init_tree();
    reachOf = (tree) => addWidths(widthOf(tree), lookWidth(tree, false));
  }
});

// src/check/text/scan.ts
function* scan(pieces2, sequence, { repeat = false, step = STEP_CHARS } = {}) {
  const scanner = new Scan(pieces2, Math.max(...sequence.map(({ behind }) => behind)), step);
  try {
    do {
      for (const finder of sequence) {
        const hit = scanner.next(finder);
        if (!hit) return;
        yield hit;
      }
    } while (repeat);
  } finally {
    pieces2.return();
  }
}
function firstHit(reader, finder) {
  const [hit] = scan(reader.pieces(), [finder]);
  return hit;
}
var STEP_CHARS, tooWide, Scan;
var init_scan = __esm({
  "src/check/text/scan.ts"() {
    "use strict";
    init_limits();
    init_format();
    STEP_CHARS = 64 * KIB;
    tooWide = () => new Error(
      `a match could span more than ${formatBytes(LIMITS.patternWindowChars)}, and longer text is searched in parts. Bound the repeats, as in .{1,100} for .+`
    );
    Scan = class {
      #pieces;
      #behind;
      #step;
      #text = "";
      /** The characters before `#text`. */
      #dropped = 0;
      #at = 0;
      #isWhole = false;
      #settled;
      constructor(pieces2, behind, step) {
        this.#pieces = pieces2;
        this.#behind = behind;
        this.#step = step;
      }
      /** The first match after the one before, by its place in the whole text. */
      next(finder) {
        for (; ; ) {
          const settled = this.#settledFor(finder);
          const hit = this.#at < settled ? finder.find(this.#text, this.#at) : void 0;
          if (hit && hit.start < settled) {
            const isPair = (this.#text.codePointAt(hit.end) ?? 0) > 65535;
            this.#at = hit.end > hit.start ? hit.end : hit.end + (isPair ? 2 : 1);
            return { start: this.#dropped + hit.start, end: this.#dropped + hit.end, taken: hit.taken };
          }
          if (this.#isWhole) return void 0;
          this.#at = Math.max(this.#at, settled);
          this.#readOn();
        }
      }
      #settledFor(finder) {
        if (this.#isWhole) return this.#text.length + (this.#text === "" || this.#text.endsWith("\n") ? 0 : 1);
        if (this.#settled?.finder !== finder) this.#settled = { finder, index: finder.settled(this.#text) };
        return this.#settled.index;
      }
      #readOn() {
        const open3 = this.#text.length - this.#at;
        if (open3 > LIMITS.patternWindowChars) throw tooWide();
        const drop2 = Math.max(0, this.#at - this.#behind);
        this.#text = this.#text.slice(drop2);
        this.#dropped += drop2;
        this.#at -= drop2;
        this.#settled = void 0;
        const wanted = this.#text.length + Math.max(this.#step, Math.min(open3, LIMITS.patternWindowChars - open3));
        while (this.#text.length < wanted && !this.#isWhole) {
          const { done, value: value2 } = this.#pieces.next();
          if (done) this.#isWhole = true;
          else this.#text += value2;
        }
      }
    };
  }
});

// src/check/text/evidence.ts
function likenessTo(wanted) {
  const slots = /* @__PURE__ */ new Map();
  for (let index = 0; index < wanted.length - 1; index++) slots.set(pairAt(wanted, index), index);
  const span = 2 * wanted.length;
  const counts = new Uint32Array(wanted.length);
  return (line) => {
    const best = { score: 0, start: 0 };
    let shared = 0;
    const tally = (index, change) => {
      const slot = slots.get(pairAt(line, index));
      if (slot === void 0) return;
      const count2 = counts[slot] ?? 0;
      counts[slot] = count2 + change;
      if (count2 === 0 || count2 + change === 0) shared += change;
    };
    counts.fill(0);
    for (let index = 0; index < line.length - 1 && slots.size > 0; index++) {
      tally(index, 1);
      if (index >= span) tally(index - span, -1);
      if (shared / slots.size > best.score)
        Object.assign(best, { score: shared / slots.size, start: index - wanted.length });
    }
    return best;
  };
}
function excerpt2(line, start2 = 0) {
  const from = line.length <= LIMITS.evidenceChars ? 0 : Math.max(0, start2 - LEAD_IN_CHARS);
  const rest = from === 0 ? line : clipStart(line, from);
  return showStrayBytes(clip(rest, LIMITS.evidenceChars));
}
function lineAt(reader, offset) {
  const margin = LIMITS.evidenceChars + 1;
  let [place, left, before, after2] = [1, offset, "", ""];
  for (const piece of reader.pieces()) {
    const passed = piece.slice(0, left);
    left -= passed.length;
    place += countBreaks(passed);
    before = (before + passed.slice(-margin)).slice(-margin);
    after2 += piece.slice(passed.length, passed.length + margin);
    if (after2.length >= margin) break;
  }
  const head = before.slice(before.lastIndexOf("\n") + 1);
  return `${lineLabel(reader, place)}: ${excerpt2(head + after2.split("\n", 1)[0], head.length)}`;
}
function oddities(line) {
  return [
    ...line.includes("\x1B[") ? ["that line holds colour codes; `transform: strip_ansi` removes them"] : [],
    .../[\0\ufffd]/.test(line) ? ["that line does not look like UTF-8; `encoding` names another"] : []
  ];
}
function headOf2(reader, length) {
  let text2 = "";
  for (const piece of reader.pieces()) {
    if (text2.length >= length) return { text: text2 + ELLIPSIS, cut: true };
    text2 += piece;
  }
  return { text: text2, cut: false };
}
function nearestIn(text2, wanted) {
  const wantedLines = wanted.split("\n").filter((line) => line !== "");
  const missing = wantedLines.find((line) => !text2.includes(line)) ?? wantedLines[0] ?? "";
  const likeness = likenessTo(missing.slice(0, LIMITS.evidenceChars));
  let nearest2;
  let last;
  let [bestScore, place] = [NEAR, 0];
  for (let from = 0; from < text2.length; ) {
    const end = text2.indexOf("\n", from);
    const line = text2.slice(from, end < 0 ? void 0 : end);
    from += line.length + 1;
    place++;
    if (line.trim() === "") continue;
    last = { place, line, start: 0 };
    const { score, start: start2 } = likeness(line);
    if (score <= bestScore) continue;
    bestScore = score;
    nearest2 = { place, line, start: start2 };
  }
  return { nearest: nearest2, last, lines: place };
}
function nearestLine(reader, wanted) {
  const { text: text2, cut } = headOf2(reader, LIMITS.nearestLineChars);
  if (text2 === "") return reader.emptied === void 0 ? [`${reader.name} was empty`] : [];
  const { nearest: nearest2, last, lines } = nearestIn(text2, wanted);
  const scope = cut ? ` of the first ${formatCount(lines)}` : "";
  const shown = nearest2 ?? (cut ? void 0 : last);
  if (!shown) return [cut ? `no line${scope} is like it` : `${reader.name} was only white space`];
  const label = nearest2 ? `nearest${scope} is` : `nothing is like it; ${reader.name} ends with`;
  const line = excerpt2(shown.line, shown.start);
  return [`${label} ${lineLabel(reader, shown.place)}: ${line}`, ...oddities(line)];
}
function whyNoMatch(reader, pattern) {
  const unanchored = pattern.replace(/^\^|\$$/g, "");
  const plain = firstHit(reader, textFinder(/[[(*+?|{]/.test(unanchored) ? unanchored : pattern));
  if (plain) return [lineAt(reader, plain.start), ESCAPE_HINT];
  return [...nearestLine(reader, plainText(searchTree(pattern))), ...returnHint(pattern)];
}
var NEAR, LEAD_IN_CHARS, pairAt, quote, lineLabel, showLine2, failed, returnHint, ESCAPE_HINT;
var init_evidence = __esm({
  "src/check/text/evidence.ts"() {
    "use strict";
    init_charsets();
    init_limits();
    init_compile();
    init_literal2();
    init_format();
    init_finder();
    init_reader3();
    init_scan();
    NEAR = 0.4;
    LEAD_IN_CHARS = 40;
    pairAt = (text2, index) => (text2.charCodeAt(index) | 32) << 14 ^ (text2.charCodeAt(index + 1) | 32);
    quote = (text2, start2 = 0) => `"${excerpt2(text2, start2).replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
    lineLabel = (reader, place) => `line ${formatCount(reader.trueNumber(place))}`;
    showLine2 = ({ number: number4, text: text2 }) => `line ${formatCount(number4)}: ${excerpt2(text2)}`;
    failed = (headline2, evidence) => ({ kind: "failed", headline: headline2, evidence });
    returnHint = (wanted) => /\r|(?<!\\)\\r\\n/.test(wanted) ? ["line ends are read as \\n, so the text holds no \\r"] : [];
    ESCAPE_HINT = "it is there as plain text, but is read as a pattern: put \\ before each of ()[]{}.*+?|^$\\";
  }
});

// src/check/text/readings.ts
function* blocksOf2({ path, bytes }, most = Infinity) {
  const file = new BlockFile(path);
  try {
    for (let position2 = 0; position2 < Math.min(bytes, most); ) {
      const read = file.read(Buffer.allocUnsafe(Math.min(BLOCK_BYTES7, bytes - position2)), position2);
      if (read.length === 0) return;
      const block = read.length < BLOCK_BYTES7 ? read : read.subarray(0, uncutLength(read));
      position2 += block.length;
      yield block;
    }
  } finally {
    file.close();
  }
}
async function decoded(file, encoding, most) {
  const { default: iconv } = await Promise.resolve().then(() => __toESM(require_iconv_lite(), 1));
  return function* () {
    const decoder = iconv.getDecoder(encoding);
    for (const block of blocksOf2(file, most)) yield decoder.write(block);
  };
}
function mixed(file, isWide, most) {
  return function* () {
    for (const block of blocksOf2(file, most)) {
      const bytes = block.toString("latin1");
      yield decodeMixed(isWide ? bytes.replace(WIDE_PADDING, "") : bytes);
    }
  };
}
function samplesOf(file, progress) {
  const samples = {};
  let searchable = LIMITS.secondLookBytes;
  for (const block of blocksOf2(file)) {
    progress();
    samples.last = block;
    if (!samples.withWideText && searchable > 0 && block.includes(0)) {
      samples.withZero = block;
      searchable -= block.length;
      if (WIDE_TEXT.test(latin1(block))) samples.withWideText = block;
    }
    if (!samples.notAscii && !isAscii(block)) samples.notAscii = block;
    if (!samples.notUtf8 && !isUtf8(block)) samples.notUtf8 = block;
  }
  return samples;
}
async function otherReadings(file, { hasOddCharacters, isForeign: isForeign2, isForeignWord }, progress) {
  const isSuspect = hasOddCharacters || isForeign2;
  const [head] = isSuspect || file.encoding ? blocksOf2(file) : [];
  if (!head) return { readings: [] };
  const compression = compressionOf(head);
  if (compression) return { readings: [], doubt: `it is compressed (${compression}). Unpack it in a step first` };
  const given = file.encoding === DETECTED ? void 0 : file.encoding;
  const { encoding: found, markBytes } = detectEncoding(head, "head");
  const used = plainName((file.encoding && chooseEncoding(found, markBytes > 0, given)) ?? "");
  const wasWide = /^utf(16|32)/.test(used);
  if (!isSuspect && !wasWide) return { readings: [] };
  const { last, withZero, withWideText, notAscii, notUtf8 } = samplesOf(file, progress);
  const readings = [];
  const add = (name, isSure2, read) => readings.push({ name, isSure: isSure2, read });
  const most = (isSure2) => isSure2 ? Infinity : LIMITS.secondLookBytes;
  const isWide = /^utf-(16|32)/.test(found) && (markBytes > 0 || WIDE_TEXT.test(latin1(head)));
  if (isWide && plainName(found) !== used) {
    const read = await decoded(file, found);
    const [start2 = ""] = read();
    if (isText2(start2)) add(found, true, read);
  }
  const narrowPart = wasWide ? [head, last].map(latin1).find((bytes) => NARROW_LINE.test(bytes) || !withZero) : void 0;
  const mixedPart = wasWide ? narrowPart : withWideText && latin1(withWideText);
  if (mixedPart !== void 0) {
    const plain = mixedPart.replace(WIDE_PADDING, "");
    const isSure2 = isText2(plain) && !mixedPart.includes("\0".repeat(7)) && isUtf8(Buffer.from(plain, "latin1"));
    add(withZero ? "a mix of UTF-8 and UTF-16" : "utf-8", isSure2, mixed(file, true, most(isSure2)));
  }
  if (!isForeign2 || !notAscii || isWide || wasWide) return { readings };
  if (!notUtf8) {
    if (used !== "" && used !== "utf8") add("utf-8", false, mixed(file, false, most(false)));
    return { readings };
  }
  const isSure = given === void 0 && isWestern(latin1(notUtf8));
  add("a mix of UTF-8 and cp1252", isSure, mixed(file, false, most(isSure)));
  if (given !== void 0 && used !== "utf8") return { readings };
  for (const encoding of isText2(latin1(notUtf8)) ? LEGACY_ENCODINGS : [])
    add(encoding, given === void 0 && isForeignWord, await decoded(file, encoding, most(false)));
  return { readings, doubt: "it is not all UTF-8, so what is not ASCII may have been misread. Set `encoding`" };
}
var BLOCK_BYTES7, LEGACY_ENCODINGS, NARROW_LINE, WIDE_PADDING, latin1, isText2, isWestern;
var init_readings = __esm({
  "src/check/text/readings.ts"() {
    "use strict";
    init_node_buffer();
    init_binary();
    init_block_file();
    init_charsets();
    init_compressed();
    init_encoding();
    init_text_stream();
    init_limits();
    BLOCK_BYTES7 = 64 * KIB;
    LEGACY_ENCODINGS = ["gbk", "shift_jis", "big5", "euc-kr", "euc-jp", "cp1251", "cp1250", "cp850"];
    NARROW_LINE = /[ -~]{4}\r?\n(?!\0)/;
    WIDE_PADDING = /\xff\xfe|\xfe\xff|\0/g;
    latin1 = (block) => block?.toString("latin1") ?? "";
    isText2 = (text2) => contentOf([text2]) === "text";
    isWestern = (bytes) => isText2(bytes) && !bytes.split("\n").some((line) => /[\x80-\xff]{3}/.test(line) && !isUtf8(Buffer.from(line, "latin1")));
  }
});

// src/check/text/second-look.ts
function lineWith({ source, isPattern }, reader) {
  try {
    const hit = firstHit(reader, isPattern ? firstMatchFinder(source) : textFinder(source));
    return hit && lineAt(reader, hit.start);
  } catch {
    return void 0;
  }
}
function startOf(read, change = (piece) => piece) {
  return function* () {
    let length = 0;
    for (const piece of read()) {
      yield change(piece);
      length += piece.length;
      if (length >= LIMITS.secondLookBytes) return;
    }
  };
}
async function inOtherEncodings(forbidden, text2, reader) {
  const { source, isPattern } = forbidden;
  const suspicion = {
    // Whoever looks for a NUL knows that there are some.
    hasOddCharacters: reader.hasOddCharacters && !/\0|\\0|\\x00/.test(source),
    isForeign: isForeign(forbidden),
    isForeignWord: /[^\P{L}\p{ASCII}]{2}/u.test(isPattern ? plainText(searchTree(source)) : source)
  };
  let advice;
  let doubt;
  for (const [index, file] of text2.files.entries()) {
    const other = await otherReadings(file, suspicion, reader.progress);
    doubt ??= other.doubt;
    for (const { name, isSure, read } of other.readings) {
      if (advice && !isSure) continue;
      const line = lineWith(forbidden, new TextReader(text2, reader.parts.with(index, read), reader.progress));
      if (line === void 0) continue;
      const headline2 = `${text2.name} ${isPattern ? "matches" : "contains"} ${quote(source)} when it is read as ${name}`;
      const evidence = [line, "set `encoding` to the one that it is written in"];
      if (isSure) return { kind: "failed", headline: `${headline2}, and must not`, evidence };
      advice = { kind: "advice", headline: headline2, evidence };
    }
  }
  if (advice || doubt === void 0) return advice;
  return { kind: "advice", headline: `${quote(source)} may be in ${text2.name} unseen: ${doubt}` };
}
function nearMiss(forbidden, text2, reader) {
  const { source, isPattern } = forbidden;
  const { transform: transform2 = [] } = text2;
  const reread = (steps, change) => new TextReader(
    { ...text2, transform: steps },
    reader.parts.map((read) => startOf(read, change)),
    reader.progress
  );
  const advise = (cause, other, spelling = source) => {
    const line = lineWith({ source: spelling, isPattern }, other);
    const headline2 = `${quote(source)} was not found in ${text2.name} only because ${cause}`;
    return line === void 0 ? void 0 : { kind: "advice", headline: headline2, evidence: [line] };
  };
  const [, unended] = (isPattern ? /^(.*[^\n\\])\n$/s : /^(.*?[^\n])(?:\n|(?:\\r)?\\n|\\r)$/s).exec(source) ?? [];
  const codes = "of colour codes or other unseen characters. `transform: strip_ansi` removes colour codes";
  const forms = "its accents are composed in another way there (NFC or NFD). Forbid both forms";
  const lineEnd = "of the line end after it. Remove that, or write |- for a YAML block";
  return (reader.hasOddCharacters ? advise(codes, reread([...AS_SHOWN, ...transform2])) : void 0) ?? (source.normalize("NFC") !== source.normalize("NFD") ? advise(
    forms,
    reread(transform2, (piece) => piece.normalize()),
    source.normalize()
  ) : void 0) ?? (unended === void 0 ? void 0 : advise(lineEnd, reread(transform2), unended));
}
function isBlank3(reader) {
  for (const piece of reader.pieces()) if (/\S/.test(piece)) return false;
  return true;
}
function blanked(text2, reader) {
  if (!reader.isTransformed || reader.hasGivenText || reader.emptied !== void 0 || text2.onlyProhibitions)
    return void 0;
  if (isBlank3(new TextReader({ ...text2, transform: [] }, reader.parts, reader.progress))) return void 0;
  return { kind: "advice", headline: `\`transform\` leaves only blank lines of ${text2.name} to check` };
}
async function secondLook(forbidden, text2, reader) {
  return await inOtherEncodings(forbidden, text2, reader) ?? nearMiss(forbidden, text2, reader) ?? blanked(text2, reader);
}
var AS_SHOWN, isForeign;
var init_second_look = __esm({
  "src/check/text/second-look.ts"() {
    "use strict";
    init_limits();
    init_compile();
    init_literal2();
    init_evidence();
    init_finder();
    init_reader3();
    init_readings();
    init_scan();
    AS_SHOWN = ["strip_ansi", { replace: { pattern: ".\\x08|\\ufeff", with: "" } }];
    isForeign = ({ source, isPattern }) => new RegExp("\\P{ASCII}", "u").test(source) || isPattern && /\\(?:[uU]|x[89a-fA-F])/.test(source);
  }
});

// src/check/text/define.ts
var textCheck;
var init_define = __esm({
  "src/check/text/define.ts"() {
    "use strict";
    textCheck = (check) => check;
  }
});

// src/check/text/checks/contains.ts
var contains2;
var init_contains = __esm({
  "src/check/text/checks/contains.ts"() {
    "use strict";
    init_define();
    init_evidence();
    init_finder();
    init_scan();
    contains2 = textCheck({
      description: "Texts that must each appear.",
      schema: ({ literal }) => literal,
      takesList: true,
      isLinear: true,
      check(wanted, reader) {
        if (firstHit(reader, textFinder(wanted))) return void 0;
        return failed(`${reader.name} does not contain ${quote(wanted)}`, [
          ...nearestLine(reader, wanted),
          ...returnHint(wanted)
        ]);
      }
    });
  }
});

// src/check/exit-codes.ts
function readCodeRule(written) {
  const [, operator = "==", digits] = RULE.exec(written) ?? [];
  const compare3 = OPERATORS[operator];
  const bound = Number(digits);
  if (!compare3 || Number.isNaN(bound)) return void 0;
  const accepts = (code) => compare3(code, bound);
  return {
    accepts,
    asksFor: (code) => accepts(code) && (operator === "==" || operator.startsWith("<") && !accepts(0))
  };
}
function signalName(written) {
  return `SIG${written.trim().toUpperCase().replace(/^SIG/, "")}`;
}
var RULE, OPERATORS, LOCAL_SIGNALS, PORTABLE_SIGNALS, SIGNAL_NAMES;
var init_exit_codes = __esm({
  "src/check/exit-codes.ts"() {
    "use strict";
    init_node_os();
    RULE = /^\s*(==|!=|<=|>=|<|>)?\s*([+-]?(?:\d+(?:\.0*)?|0x[\da-f]+))\s*$/i;
    OPERATORS = {
      "==": (code, bound) => code === bound,
      "!=": (code, bound) => code !== bound,
      "<": (code, bound) => code < bound,
      "<=": (code, bound) => code <= bound,
      ">": (code, bound) => code > bound,
      ">=": (code, bound) => code >= bound
    };
    LOCAL_SIGNALS = new Map(Object.entries(constants3.signals));
    PORTABLE_SIGNALS = "ABRT ALRM BUS EMT FPE HUP ILL INT IO KILL PIPE PROF PWR QUIT SEGV STKFLT SYS TERM TRAP USR1 USR2 VTALRM XCPU XFSZ";
    SIGNAL_NAMES = [...LOCAL_SIGNALS.keys(), ...PORTABLE_SIGNALS.split(" ").map(signalName)];
  }
});

// src/check/text/checks/count.ts
var LISTED_MATCHES, NEVER2, count;
var init_count = __esm({
  "src/check/text/checks/count.ts"() {
    "use strict";
    init_format();
    init_exit_codes();
    init_define();
    init_evidence();
    init_finder();
    init_scan();
    LISTED_MATCHES = 3;
    NEVER2 = /^\s*((==|<=)?\s*0|<\s*1)\s*$/;
    count = textCheck({
      description: 'How often a pattern matches: a number, or a comparison such as ">=3".',
      schema: ({ map, scanned, amount }) => map({
        pattern: scanned.describe("The pattern to count."),
        is: amount.describe('A number, or a comparison such as ">=3".')
      }),
      takesList: true,
      patternOf: ({ pattern }) => pattern,
      forbids: ({ pattern, is }) => NEVER2.test(is) ? pattern : void 0,
      check({ pattern, is }, reader) {
        const listed = [];
        let total = 0;
        for (const { start: start2 } of scan(reader.pieces(), [patternFinder(pattern)], { repeat: true })) {
          if (++total <= LISTED_MATCHES) listed.push(start2);
        }
        if (readCodeRule(is)?.accepts(total)) return void 0;
        const evidence = total === 0 ? whyNoMatch(reader, pattern) : [...new Set(listed.map((start2) => lineAt(reader, start2)))];
        if (total > listed.length) evidence.push(`and ${plural(total - listed.length, "more match", "more matches")}`);
        return failed(`${reader.name} matches ${quote(pattern)} ${plural(total, "time")}, expected ${is}`, evidence);
      }
    });
  }
});

// src/check/text/checks/equals.ts
function hasOtherLineEnds(wanted, reader) {
  const content = contentOf([wanted]);
  if (content === "text" || reader.isTransformed) return false;
  const parts = reader.parts.map((read) => [...read()].join("")).filter((part) => part !== "");
  const digestOf = (texts) => lineEndDigest(
    texts.map((text2) => text2.endsWith("\n") || text2.endsWith("\r") ? text2 : `${text2}
`),
    content
  );
  return digestOf([wanted]) !== digestOf(parts);
}
var linesOf2, equals;
var init_equals = __esm({
  "src/check/text/checks/equals.ts"() {
    "use strict";
    init_binary();
    init_limits();
    init_first_difference();
    init_define();
    init_evidence();
    linesOf2 = (text2) => text2.replace(/\n$/, "").split("\n");
    equals = textCheck({
      description: "The whole text, with or without one final newline.",
      schema: ({ text: text2 }) => text2,
      isLinear: true,
      acceptsEmpty: true,
      check(wanted, reader) {
        const { text: text2 } = headOf2(reader, wanted.length + LIMITS.evidenceChars);
        const [expected, actual] = [linesOf2(wanted.replace(/\r\n?/g, "\n")), linesOf2(text2)];
        const index = firstDifference(expected, actual);
        const [want, got] = [expected[index], actual[index]];
        const headline2 = `${reader.name} does not equal ${quote(wanted)}`;
        if (want === got)
          return hasOtherLineEnds(wanted, reader) ? failed(headline2, ["it is not text, and its CR and LF bytes differ"]) : void 0;
        if (text2 === "") return failed(headline2, [`${reader.name} was empty`]);
        if (got === void 0)
          return failed(headline2, [`it ends after ${lineLabel(reader, index)}`, `expected next: ${quote(want ?? "")}`]);
        const column = firstDifference(want ?? "", got);
        return failed(headline2, [
          `${lineLabel(reader, index + 1)}: ${quote(got, column)}`,
          `expected: ${want === void 0 ? "no more lines" : quote(want, column)}`,
          ...oddities(got)
        ]);
      }
    });
  }
});

// src/check/text/checks/in-order.ts
var inOrder2;
var init_in_order = __esm({
  "src/check/text/checks/in-order.ts"() {
    "use strict";
    init_define();
    init_evidence();
    init_finder();
    init_scan();
    inOrder2 = textCheck({
      description: "Patterns that must be found one after another.",
      schema: ({ some, scanned }) => some(scanned),
      check(patterns, reader) {
        const hits = [...scan(reader.pieces(), patterns.map(patternFinder))];
        const [missed, previous] = [patterns[hits.length], hits.at(-1)];
        if (missed === void 0) return void 0;
        const earlier = firstHit(reader, patternFinder(missed));
        const evidence = [
          ...previous ? [`item ${hits.length} matched ${lineAt(reader, previous.start)}`] : [],
          ...earlier ? [`it is only seen earlier, first on ${lineAt(reader, earlier.start)}`] : whyNoMatch(reader, missed)
        ];
        const item = `${quote(missed)}, item ${hits.length + 1} of \`in_order\``;
        const headline2 = `${reader.name} does not match ${item}${previous ? `, after item ${hits.length}` : ""}`;
        return { ...failed(headline2, evidence), path: [hits.length] };
      }
    });
  }
});

// src/check/text/checks/last-line.ts
var lastLine;
var init_last_line = __esm({
  "src/check/text/checks/last-line.ts"() {
    "use strict";
    init_compile();
    init_define();
    init_evidence();
    init_reader3();
    lastLine = textCheck({
      description: "Patterns that must be found in the last line that is not blank.",
      schema: ({ pattern }) => pattern,
      takesList: true,
      patternOf: (pattern) => pattern,
      check(pattern, reader) {
        const last = reader.lastFilledLine();
        if (last && compilePattern(pattern).test(requireWhole(last, "last_line").text)) return void 0;
        const evidence = last ? [showLine2(last), ...last.text.includes(pattern) ? [ESCAPE_HINT] : oddities(last.text)] : [`${reader.name} was empty or only white space`];
        return failed(`the last line of ${reader.name} does not match ${quote(pattern)}`, evidence);
      }
    });
  }
});

// src/check/text/checks/line-count.ts
var lineCount;
var init_line_count = __esm({
  "src/check/text/checks/line-count.ts"() {
    "use strict";
    init_format();
    init_exit_codes();
    init_define();
    init_evidence();
    init_reader3();
    lineCount = textCheck({
      description: 'The number of lines, or a comparison such as ">=3".',
      schema: ({ amount }) => amount,
      isLinear: true,
      acceptsEmpty: true,
      check(rule, reader) {
        let [total, isOpen] = [0, false];
        for (const piece of reader.pieces()) {
          total += countBreaks(piece);
          isOpen = !piece.endsWith("\n");
        }
        if (isOpen) total++;
        if (readCodeRule(rule)?.accepts(total)) return void 0;
        const last = reader.lastFilledLine();
        return failed(
          `${reader.name} has ${plural(total, "line")}, expected ${rule}`,
          last ? [`it ends with ${showLine2(last)}`] : []
        );
      }
    });
  }
});

// src/pattern/search.ts
function* windows(pieces2, size, overlap) {
  let text2 = "";
  let carried = 0;
  let first = true;
  for (const piece of pieces2) {
    if (text2.length - carried >= size) {
      yield { text: text2, first, last: false };
      first &&= text2.length <= overlap;
      text2 = text2.slice(Math.max(0, text2.length - overlap));
      carried = text2.length;
    }
    text2 += piece;
  }
  yield { text: text2, first, last: true };
}
function clearOfEnd(ahead, overlap) {
  if (units(ahead.max) <= overlap) return `(?=${ANY}{${ahead.max + ANCHOR_CHARS}})`;
  return `(?=(?:[^\\n]*\\n){${ahead.breaks + 1}}${ANY})`;
}
function hasLineBreaks(text2, count2) {
  if (count2 > text2.length) return false;
  let index = -1;
  for (let seen = 0; seen < count2; seen++) {
    index = text2.indexOf("\n", index + 1);
    if (index < 0) return false;
  }
  return true;
}
function searchPattern(source, pieces2, onWindow, { size, overlap } = SIZES) {
  const tree = searchTree(source);
  const context = units(totalWidth(tree, (node2) => node2.kind === "look" && node2.behind).max);
  const ahead = totalWidth(tree, (node2) => node2.kind === "atomic" || node2.kind === "look" && !node2.behind);
  const reach = addWidths(widthOf(tree), ahead);
  const inLast = toRegExp(tree, "", "g");
  const inOthers = ahead.breaks <= size ? toRegExp(tree, clearOfEnd(ahead, overlap), "g") : void 0;
  const clearance = units(ahead.max) <= overlap ? units(ahead.max) : 1;
  const overlapSuffices = (text2) => units(reach.max) <= overlap || hasLineBreaks(text2.slice(-overlap, -clearance), reach.breaks + 1);
  let complete = true;
  for (const { text: text2, first, last } of windows(pieces2, size, overlap + context)) {
    onWindow();
    const regex = last ? inLast : inOthers;
    if (regex) regex.lastIndex = first ? 0 : context;
    if (regex?.test(text2)) return "found";
    if (!last && !(regex && overlapSuffices(text2))) complete = false;
  }
  return complete ? "absent" : "unknown";
}
function searchText(source, read, onWindow) {
  const presence = searchPattern(source, read(), onWindow, SMALL_SIZES);
  return presence === "unknown" ? searchPattern(source, read(), onWindow) : presence;
}
var SIZES, SMALL_SIZES;
var init_search = __esm({
  "src/pattern/search.ts"() {
    "use strict";
    init_limits();
    init_compile();
    init_emit();
    init_tree();
    SIZES = { size: LIMITS.patternWindowChars, overlap: LIMITS.patternOverlapChars };
    SMALL_SIZES = { size: 32 * KIB, overlap: 4 * KIB };
  }
});

// src/check/text/checks/matches.ts
var matches;
var init_matches = __esm({
  "src/check/text/checks/matches.ts"() {
    "use strict";
    init_limits();
    init_compile();
    init_search();
    init_format();
    init_define();
    init_evidence();
    matches = textCheck({
      description: "Patterns that must each be found. ^ and $ hold at every line only after (?m).",
      schema: ({ pattern }) => pattern,
      takesList: true,
      patternOf: (pattern) => pattern,
      check(pattern, reader) {
        const search = (source) => searchText(source, () => reader.pieces(), reader.progress);
        const presence = search(pattern);
        if (presence === "found") return void 0;
        if (presence === "unknown") {
          const evidence2 = [
            `text past ${formatBytes(LIMITS.patternWindowChars)} is searched in parts; none holds a match, but one could lie across them`,
            "bound the repeats, as in \\s{1,100} for \\s+"
          ];
          return { kind: "error", headline: `cannot tell whether ${reader.name} matches ${quote(pattern)}`, evidence: evidence2 };
        }
        const evidence = whyNoMatch(reader, pattern);
        if (/[$^]/.test(pattern) && search(atEveryLine(pattern)) === "found")
          evidence.push("it would match with (?m) in front, which makes ^ and $ hold at every line");
        return failed(`${reader.name} does not match ${quote(pattern)}`, evidence);
      }
    });
  }
});

// src/check/text/checks/not-contains.ts
var notContains;
var init_not_contains = __esm({
  "src/check/text/checks/not-contains.ts"() {
    "use strict";
    init_define();
    init_evidence();
    init_finder();
    init_scan();
    notContains = textCheck({
      description: "Texts that must not appear.",
      schema: ({ literal }) => literal,
      takesList: true,
      isLinear: true,
      forbids: (text2) => text2,
      check(forbidden, reader) {
        const hit = firstHit(reader, textFinder(forbidden));
        return hit && failed(`${reader.name} contains ${quote(forbidden)}, and must not`, [lineAt(reader, hit.start)]);
      }
    });
  }
});

// src/check/text/checks/not-matches.ts
var notMatches;
var init_not_matches = __esm({
  "src/check/text/checks/not-matches.ts"() {
    "use strict";
    init_define();
    init_evidence();
    init_finder();
    init_scan();
    notMatches = textCheck({
      description: "Patterns that must not be found. ^ and $ hold at every line.",
      schema: ({ forbiddenPattern }) => forbiddenPattern,
      takesList: true,
      patternOf: (pattern) => pattern,
      forbids: (pattern) => pattern,
      check(pattern, reader) {
        const hit = firstHit(reader, firstMatchFinder(pattern));
        return hit && failed(`${reader.name} matches ${quote(pattern)}, and must not`, [lineAt(reader, hit.start)]);
      }
    });
  }
});

// src/check/text/checks/value.ts
var value_exports = {};
__export(value_exports, {
  lastNumber: () => lastNumber,
  value: () => value
});
function isClose(found, wanted, { rtol = 0, atol = 0 }) {
  const gap = distance3(found, wanted);
  return gap === 0 || Number.isFinite(gap) && gap <= atol + rtol * Math.abs(numberOf2(wanted));
}
function isAtMost(low, high) {
  const areWhole = [low, high].every((text2) => /^\s*[+-]?\d+\s*$/.test(text2));
  return areWhole ? BigInt(low) <= BigInt(high) : numberOf2(low) <= numberOf2(high);
}
function holds2(found, bounds) {
  const { equals: equals2, min, max } = bounds;
  return (equals2 === void 0 || isClose(found, equals2, bounds)) && (min === void 0 || isAtMost(min, found)) && (max === void 0 || isAtMost(found, max));
}
function describeBounds({ equals: equals2, min, max, rtol, atol }) {
  const tolerances = Object.entries({ rtol, atol }).flatMap(
    ([key, size]) => size === void 0 ? [] : `${key} ${size}`
  );
  const within = tolerances.length > 0 ? ` (${tolerances.join(", ")})` : "";
  return [equals2 && equals2 + within, min && `at least ${min}`, max && `at most ${max}`].filter(Boolean).join(" and ");
}
function lastHit(reader, pattern) {
  let last;
  for (const hit of scan(reader.pieces(), [patternFinder(pattern)], { repeat: true })) last = hit;
  return last;
}
async function lastNumber({ text: text2, pattern }, { progress }) {
  const reader = await TextReader.open(text2, progress);
  const last = lastHit(reader, pattern);
  if (!last) return noValue(reader, pattern);
  const found = last.taken ?? "";
  if (Number.isFinite(numberOf2(found))) return numberOf2(found);
  return failed(`${quote(found)} is not a finite number`, [lineAt(reader, last.start)]);
}
var numberOf2, distance3, noValue, value;
var init_value2 = __esm({
  "src/check/text/checks/value.ts"() {
    "use strict";
    init_decimal();
    init_define();
    init_evidence();
    init_finder();
    init_reader3();
    init_scan();
    numberOf2 = (text2) => parseNumber(text2) ?? Number.NaN;
    distance3 = (a, b) => exactDistance(a, b) ?? (numberOf2(a) === numberOf2(b) ? 0 : Infinity);
    noValue = (reader, pattern) => failed(`${reader.name} has no value for ${quote(pattern)}`, whyNoMatch(reader, pattern));
    value = textCheck({
      description: "A number in the text, and its bounds.",
      schema: ({ map, scanned, bound, tolerance: tolerance2, whole }) => map({
        pattern: scanned.describe(
          "The number is the group named `value`, else the first group, else the whole, of its last match."
        ),
        equals: bound.describe("What the number must be, within `rtol` and `atol`."),
        min: bound.describe("The least that it may be."),
        max: bound.describe("The most that it may be."),
        rtol: tolerance2.optional().describe("Relative tolerance for `equals`."),
        atol: tolerance2.optional().describe("Absolute tolerance for `equals`.")
      }).superRefine(
        whole(({ equals: equals2, min, max, rtol, atol }) => {
          if ((equals2 ?? min ?? max) === void 0) return "checks nothing: add `equals`, `min` or `max`";
          if (equals2 === void 0 && (rtol ?? atol) !== void 0) return "needs `equals` for its `rtol` or `atol`";
          const isCrossed = (parseNumber(min ?? "") ?? -Infinity) > (parseNumber(max ?? "") ?? Infinity);
          return isCrossed ? "has a `min` above its `max`" : void 0;
        })
      ),
      takesList: true,
      patternOf: ({ pattern }) => pattern,
      check(wanted, reader) {
        const { pattern, equals: equals2 } = wanted;
        const last = lastHit(reader, pattern);
        if (!last) return noValue(reader, pattern);
        const found = last.taken ?? "";
        const isNumber2 = !Number.isNaN(numberOf2(found));
        if (isNumber2 && holds2(found, wanted)) return void 0;
        const shown = isNumber2 ? excerpt2(found.trim()) : `${quote(found)}, which is not a number`;
        const evidence = [lineAt(reader, last.start)];
        if (isNumber2 && equals2 !== void 0 && !isClose(found, equals2, wanted))
          evidence.push(`it is off by ${Number(distance3(found, equals2).toPrecision(3))}`);
        return failed(
          `the value of ${quote(pattern)} in ${reader.name} is ${shown}, expected ${describeBounds(wanted)}`,
          evidence
        );
      }
    });
  }
});

// src/check/text/table.ts
var ROWS, TEXT_CHECKS;
var init_table3 = __esm({
  "src/check/text/table.ts"() {
    "use strict";
    init_contains();
    init_count();
    init_equals();
    init_in_order();
    init_last_line();
    init_line_count();
    init_matches();
    init_not_contains();
    init_not_matches();
    init_value2();
    ROWS = {
      equals,
      contains: contains2,
      not_contains: notContains,
      matches,
      not_matches: notMatches,
      in_order: inOrder2,
      last_line: lastLine,
      line_count: lineCount,
      count,
      value
    };
    TEXT_CHECKS = ROWS;
  }
});

// src/check/text/evaluate.ts
var evaluate_exports = {};
__export(evaluate_exports, {
  evaluate: () => evaluate
});
async function evaluate({ text: text2, key, wanted }, { progress }) {
  const row = TEXT_CHECKS[key];
  if (!row) throw new Error("there is no such check");
  const reader = await TextReader.open(text2, progress);
  let failure2;
  try {
    failure2 = row.check(wanted, reader);
  } catch (error2) {
    throw error2 instanceof RangeError ? new Error("a repeat in it covers more text than the engine can track") : error2;
  }
  const source = failure2 ? void 0 : row.forbids?.(wanted);
  const second = source === void 0 ? void 0 : await secondLook({ source, isPattern: row.patternOf !== void 0 }, text2, reader);
  if (second?.kind === "failed") return [second];
  const { emptied } = reader;
  if (emptied === void 0) return [failure2 ?? second ?? []].flat();
  if (failure2) return [{ ...failure2, evidence: [`\`transform\` leaves no line: ${emptied}`] }];
  if (text2.onlyProhibitions) return [];
  const headline2 = `\`transform\` leaves nothing of ${text2.name} for \`${key}\` to check: ${emptied}`;
  if (neverStarted(emptied)) return [{ kind: "error", headline: headline2 }];
  return row.acceptsEmpty ? [] : [{ kind: "warning", headline: headline2 }];
}
var init_evaluate = __esm({
  "src/check/text/evaluate.ts"() {
    "use strict";
    init_apply();
    init_reader3();
    init_second_look();
    init_table3();
  }
});

// src/check/text/tasks.ts
var CHECK_TEXT, LAST_NUMBER;
var init_tasks = __esm({
  "src/check/text/tasks.ts"() {
    "use strict";
    init_task();
    CHECK_TEXT = task("checkText", async () => (await Promise.resolve().then(() => (init_evaluate(), evaluate_exports))).evaluate);
    LAST_NUMBER = task("lastNumber", async () => (await Promise.resolve().then(() => (init_value2(), value_exports))).lastNumber);
  }
});

// src/offload/serve.ts
function serve(tasks) {
  const send = (reply) => parentPort?.postMessage(reply);
  parentPort?.on("message", async ({ task: task2, input }) => {
    let retire = false;
    const context = {
      progress: () => send({ kind: "progress" }),
      retireWorker: () => {
        retire = true;
      }
    };
    try {
      const run = await tasks.find(({ name }) => name === task2)?.load();
      if (!run) throw new Error(`the worker has no task named ${task2}`);
      context.progress();
      const output = await run(input, context);
      send({ kind: "done", output, retire });
    } catch (error2) {
      send({ kind: "threw", message: messageOf(error2), retire });
    }
  });
}
var init_serve = __esm({
  "src/offload/serve.ts"() {
    "use strict";
    init_node_worker_threads();
    init_errors();
  }
});

// src/io/recode.ts
async function converter() {
  return (await Promise.resolve().then(() => __toESM(require_iconv_lite(), 1))).default;
}
async function decodeAs(bytes, encoding) {
  return encoding === void 0 ? bytes.toString() : (await converter()).decode(bytes, plainName(encoding));
}
var init_recode = __esm({
  "src/io/recode.ts"() {
    "use strict";
    init_encoding();
  }
});

// src/run/steps/log-search.ts
var log_search_exports = {};
__export(log_search_exports, {
  firstMatch: () => firstMatch,
  scanLog: () => scanLog
});
async function* piecesOf2({ path, encoding }, from) {
  const unit = Number(/^utf(16|32)/.exec(plainName(encoding ?? ""))?.[1] ?? 8) / 8;
  for (let offset = from; offset !== void 0; ) {
    const bytes = regularSize(path) > offset ? readAt(path, offset, PIECE_BYTES2) : Buffer.alloc(0);
    const isLast = bytes.length < PIECE_BYTES2;
    const length = isLast ? bytes.length : Math.ceil((bytes.lastIndexOf("\n") + 1) / unit) * unit || bytes.length;
    offset = isLast ? void 0 : offset + length;
    yield { text: (await decodeAs(bytes.subarray(0, length), encoding)).replace(/\r\n?/g, "\n"), next: offset };
  }
}
function lineAround(text2, index) {
  const end = text2.indexOf("\n", index);
  return text2.slice(index === 0 ? 0 : text2.lastIndexOf("\n", index - 1) + 1, end < 0 ? void 0 : end);
}
async function scanLog({ log, mark: from, pattern, forbidden }, { progress }) {
  const regex = pattern === void 0 ? void 0 : compileCapturing(atEveryLine(pattern)).regex;
  const wanted = regex && new RegExp(regex, `${regex.flags}g`);
  const errors = forbidden.map((source) => compilePattern(atEveryLine(source)));
  let mark = from;
  let count2 = from.count;
  for await (const { text: text2, next } of piecesOf2(log, from.offset)) {
    progress();
    for (const [index, error2] of errors.entries()) {
      const at = text2.search(error2);
      if (at >= 0) return { mark, count: count2, forbidden: { index, line: lineAround(text2, at) } };
    }
    for (const match of wanted ? text2.matchAll(wanted) : []) if (match[0] !== "") count2++;
    if (next !== void 0) mark = { offset: next, count: count2 };
  }
  return { mark, count: count2 };
}
async function firstMatch({ logs, pattern, name }, { progress }) {
  const { regex, groupCount, groupNames, group } = compileCapturing(atEveryLine(pattern));
  const wanted = [name, "value"].find((known) => groupNames.includes(known)) ?? Math.min(groupCount, 1);
  for (const log of logs) {
    for await (const { text: text2 } of piecesOf2(log, 0)) {
      progress();
      const match = regex.exec(text2);
      if (match) return group(match, wanted);
    }
  }
  return void 0;
}
var PIECE_BYTES2;
var init_log_search = __esm({
  "src/run/steps/log-search.ts"() {
    "use strict";
    init_block_file();
    init_encoding();
    init_recode();
    init_regular();
    init_limits();
    init_compile();
    PIECE_BYTES2 = MIB;
  }
});

// src/run/steps/tasks.ts
var SCAN_LOG, FIRST_MATCH;
var init_tasks2 = __esm({
  "src/run/steps/tasks.ts"() {
    "use strict";
    init_task();
    SCAN_LOG = task("scanLog", async () => (await Promise.resolve().then(() => (init_log_search(), log_search_exports))).scanLog);
    FIRST_MATCH = task("firstMatch", async () => (await Promise.resolve().then(() => (init_log_search(), log_search_exports))).firstMatch);
  }
});

// src/engine/worker.ts
var worker_exports = {};
var init_worker = __esm({
  "src/engine/worker.ts"() {
    "use strict";
    init_tasks();
    init_serve();
    init_compare_task();
    init_tasks2();
    serve([CHECK_TEXT, LAST_NUMBER, SCAN_LOG, FIRST_MATCH, COMPARE]);
  }
});

// <stdin>
var stdin_default = { "compare-files": () => init_compare_files().then(() => compare_files_exports), "worker": () => Promise.resolve().then(() => (init_worker(), worker_exports)) };
export {
  stdin_default as default
};
