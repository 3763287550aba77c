const SURELY =
  'water|milk|buttermilk|juice|cider|beer|ale|lager|stout|wine|champagne|prosecco|cava|club soda|cola|tonic|seltzer|lemonade|stock|broth|simple syrup|grenadine|liqueur|liquor|vodka|gin|rum|tequila|mezcal|whiske?y|scotch|bourbon|brandy|cognac|vermouth|sake|sherry|port|campari|aperol|amaro|amaretto|cointreau|triple sec|cura[cç]ao|chartreuse|kahl[uú]a|schnapps|bitters|brewed coffee|cold brew|iced tea'
/** These are sold by weight too. */
const PERHAPS = 'cream|soda|coffee|espresso|tea|oil|vinegar|syrup'
const BY_WEIGHT = /\b(condensed|powdered|dry|dried|instant) (\w+ )?(milk|stock)/i

const endingIn = (words: string): RegExp =>
  new RegExp(String.raw`^[^,(]*\b(?:${words})\s*(?:$|[,(]|(?:or|for|to)\b)`, 'i')
const DRINK = /* @__PURE__ */ endingIn(SURELY)
const POURED = /* @__PURE__ */ endingIn(`${SURELY}|${PERHAPS}`)

/** Ounces of it are fluid. */
export const isDrink = (name: string): boolean => DRINK.test(name) && !BY_WEIGHT.test(name)

/** Ounces of it may be fluid, and so make no pounds. */
export const mayBeDrink = (name: string): boolean => POURED.test(name)
