// For each library, programs that use it. A line that starts with `? ` is repeated for each of the strings, with that
// string in place of its other `?`. It is an expression that is true if the string turns up, or if the library accepts it.

const REACT = `
  import { createContext, createElement, useContext, useEffect, useReducer, useState } from "react";
  import { act, create } from "react-test-renderer";
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const render = (component) => act(() => create(createElement(component)));`;

/** `accepts` tells whether an action runs without a complaint from a library. */
const COMPLAINTS = `
  let complaints = 0;
  console.warn = console.error = () => complaints++;
  async function accepts(action) {
    const before = complaints;
    await action();
    return complaints === before;
  }`;

const VUE = `
  import { createSSRApp, defineComponent, reactive, ref } from "vue";
  import { renderToString } from "vue/server-renderer";
  const render = (component, props) => renderToString(createSSRApp(component, props));`;

const VUEX = `${COMPLAINTS}
  import { createStore, mapActions } from "vuex";`;

const SHOP = `
  const cart = {
    namespaced: true,
    actions: { add() {}, leave: { root: true, handler() {} } },
    mutations: { clear() {} },
    modules: { log: { actions: { undo() {} } }, tax: { namespaced: true, actions: { rate() {} } } },
  };
  const store = createStore({ modules: { cart, flat: { namespaced: false, actions: { tick() {} } } } });
  store.registerModule(["cart", "gift"], { namespaced: true, actions: { wrap() {} } });`;

export const PROGRAMS = [
  {
    name: "React's useState",
    strings: "idle busy done",
    code: `${REACT}
      await render(function Save() {
        const [status, setStatus] = useState("idle");
        useEffect(() => setStatus("busy"), []);
        ? status === "?"
        return null;
      });`,
  },
  {
    name: "React's useReducer",
    strings: "add clear drop",
    code: `${REACT}
      function reducer(count, action) {
        ? action.type === "?"
        return count + 1;
      }
      await render(function Counter() {
        const [, dispatch] = useReducer(reducer, 0);
        useEffect(() => {
          dispatch({ type: "add" });
          dispatch({ type: "clear" });
        }, []);
        return null;
      });`,
  },
  {
    name: "React's context",
    strings: "light lihgt",
    code: `${REACT}
      const Theme = createContext("light");
      await render(function Page() {
        ? useContext(Theme) === "?"
        return null;
      });`,
  },
  {
    name: "prop-types",
    strings: "small large huge",
    code: `${COMPLAINTS}
      import PropTypes from "prop-types";
      function Chip({ size }) {
        ? size === "?"
      }
      Chip.propTypes = { size: PropTypes.oneOf(["small", "large"]).isRequired };
      for (const size of process.argv.slice(2))
        if (await accepts(() => PropTypes.checkPropTypes(Chip.propTypes, { size }, "prop", "Chip"))) Chip({ size });`,
  },
  {
    name: "Vue's ref",
    strings: "list grid table",
    code: `${VUE}
      const view = ref("list");
      function look() {
        ? view.value === "?"
      }
      look();
      view.value = "grid";
      look();`,
  },
  {
    name: "Vue's reactive",
    strings: "list grid table",
    code: `${VUE}
      const page = reactive({ view: { mode: "list" } });
      function look() {
        ? page.view.mode === "?"
      }
      look();
      page.view.mode = "grid";
      look();`,
  },
  {
    name: "Vue's data",
    strings: "closed clsoed",
    code: `${VUE}
      await render(defineComponent({
        data: () => ({ door: "closed" }),
        render() {
          ? this.door === "?"
        },
      }));`,
  },
  {
    name: "Vue's validators of props",
    strings: "small large huge",
    code: `${VUE}${COMPLAINTS}
      let isValid = false;
      const Chip = defineComponent({
        props: { size: { validator: (size) => ["small", "large"].includes(size) } },
        render() {
          ? isValid && this.size === "?"
          return null;
        },
      });
      for (const size of process.argv.slice(2)) {
        isValid = await accepts(() => render(Chip, { size }));
        await render(Chip, { size });
        isValid = false;
      }`,
  },
  {
    name: "Vue's emits",
    strings: "node-toggle close toggle",
    code: `${VUE}${COMPLAINTS}
      await render(defineComponent({
        emits: ["node-toggle", "close"],
        async serverPrefetch() {
          ? await accepts(() => this.$emit("?"))
        },
        render: () => null,
      }));`,
  },
  {
    name: "Svelte's stores",
    strings: "idle busy done failed",
    code: `
      import { writable } from "svelte/store";
      const status = writable("idle");
      status.subscribe((now) => {
        ? now === "?"
      });
      status.set("busy");
      status.update(() => "done");`,
  },
  {
    name: "keymirror",
    strings: "ADD CLEAR DROP",
    code: `
      import keyMirror from "keymirror";
      const Types = keyMirror({ ADD: null, CLEAR: null });
      ? [Types.?].every(Boolean)`,
  },
  {
    name: "Redux Toolkit's slices",
    strings: "idle paused stopped sending sent failed",
    code: `
      import { configureStore, createAsyncThunk, createSlice } from "@reduxjs/toolkit";
      const send = createAsyncThunk("send", async () => {});
      const { reducer, actions } = createSlice({
        name: "upload",
        initialState: { status: "idle" },
        reducers: { pause(state) { state.status = "paused"; }, stop: (state) => ({ ...state, status: "stopped" }) },
        extraReducers: (builder) =>
          builder
            .addCase(send.pending, (state) => { state.status = "sending"; })
            .addCase(send.fulfilled, () => ({ status: "sent" })),
      });
      const store = configureStore({ reducer: { upload: reducer } });
      function look() {
        ? store.getState().upload.status === "?"
      }
      look();
      store.subscribe(look);
      for (const action of [actions.pause(), actions.stop(), send()]) await store.dispatch(action);`,
  },
  {
    name: "Redux Toolkit's thunks",
    strings: "fulfilled rejected pending success",
    code: `
      import { configureStore, createAsyncThunk } from "@reduxjs/toolkit";
      const parse = createAsyncThunk("parse", async (text) => JSON.parse(text));
      const store = configureStore({ reducer: () => ({}) });
      for (const text of ["1", "{"]) {
        const { meta } = await store.dispatch(parse(text));
        ? meta.requestStatus === "?"
      }`,
  },
  {
    name: "React Redux",
    strings: "warm cold bright",
    code: `${REACT}
      import { configureStore, createSlice } from "@reduxjs/toolkit";
      import { Provider, useSelector } from "react-redux";
      const { reducer, actions } = createSlice({
        name: "lamp",
        initialState: { tone: "warm" },
        reducers: { cool: () => ({ tone: "cold" }) },
      });
      const store = configureStore({ reducer: { lamp: reducer } });
      function Lamp() {
        ? useSelector((state) => state.lamp.tone) === "?"
        return null;
      }
      await render(() => createElement(Provider, { store }, createElement(Lamp)));
      await act(() => void store.dispatch(actions.cool()));`,
  },
  {
    name: "Zustand",
    strings: "stopped playing paused ended",
    code: `
      import { create } from "zustand";
      import { immer } from "zustand/middleware/immer";
      const usePlayer = create()(immer((set) => ({
        mode: "stopped",
        play: () => set({ mode: "playing" }),
        pause: () => set((state) => { state.mode = "paused"; }),
      })));
      function look() {
        ? usePlayer.getState().mode === "?"
      }
      look();
      usePlayer.subscribe(look);
      usePlayer.getState().play();
      usePlayer.getState().pause();`,
  },
  {
    name: "Pinia",
    strings: "draft shipped refunded darft shipepd refudned",
    code: `
      import { createPinia, defineStore, storeToRefs } from "pinia";
      const useOrder = defineStore("order", {
        state: () => ({ stage: "draft" }),
        actions: { ship() { this.stage = "shipped"; }, refund() { this.$patch({ stage: "refunded" }); } },
      });
      const order = useOrder(createPinia());
      const { stage } = storeToRefs(order);
      for (const act of [() => {}, order.ship, order.refund]) {
        act();
        ? stage.value === "?"
      }`,
  },
  {
    name: "Vuex's namespaces",
    strings: `cart/add add leave cart/leave cart/clear cart/undo cart/log/undo cart/tax/rate tax/rate tick flat/tick
      cart/gift/wrap cart/wrap`,
    code: `${VUEX}${SHOP}
      ? await accepts(() => store.dispatch("?"))`,
  },
  {
    name: "Vuex's mapActions",
    strings: "add undo tax/rate tick cart/add",
    code: `${VUEX}${SHOP}
      ? await accepts(() => mapActions("cart", { run: "?" }).run.call({ $store: store }))`,
  },
  {
    name: "the context of a Vuex action",
    strings: "clear cart/clear reset",
    code: `${VUEX}
      const cart = { namespaced: true, mutations: { clear() {} }, actions: { async run({ commit }) {
        ? await accepts(() => commit("?"))
      } } };
      await createStore({ mutations: { reset() {} }, modules: { cart } }).dispatch("cart/run");`,
  },
  {
    name: "Lit",
    strings: "label theme clock plain text",
    code: `
      import { ReactiveElement } from "lit";
      const Themed = (Base) => class extends Base { static properties = { theme: {} }; };
      class Chip extends Themed(ReactiveElement) {
        static properties = { label: {} };
        createRenderRoot() {}
        willUpdate(changed) {
          ? changed.has("?")
        }
      }
      globalThis.customElements.define("real-chip", Chip);
      const chip = new Chip();
      for (const key of process.argv.slice(2)) chip[key] = 1;
      chip.requestUpdate("clock", 0);
      chip.performUpdate();`,
  },
];
