export default {
  base: "/lax/",
  head: [["script", { type: "module", src: "/lax/js/pullquote.js", "data-heal": "" }]],
};
